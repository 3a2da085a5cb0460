package org.hearken.app.monitor;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Channels as people write them: {@code 1,3,5-8} or {@code all}. */
public final class ChannelList {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,5})(?:\\s*[-–]\\s*(\\d{1,5}))?");

  private ChannelList() {}

  /** Their places from 0, each once, in the order written; empty if any of it is wrong. */
  public static List<Integer> parse(String text, int channels) {
    if (text.strip().equalsIgnoreCase("all")) {
      return IntStream.range(0, channels).boxed().toList();
    }
    Set<Integer> found = new LinkedHashSet<>();
    for (String part : text.split(",", -1)) {
      Matcher range = RANGE.matcher(part.strip());
      if (!range.matches()) {
        return List.of();
      }
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (first < 1 || last < first || last > channels) {
        return List.of();
      }
      IntStream.range(first - 1, last).forEach(found::add);
    }
    return List.copyOf(found);
  }
}
