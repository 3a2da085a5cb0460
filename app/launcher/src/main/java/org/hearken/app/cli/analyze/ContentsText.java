package org.hearken.app.cli.analyze;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.Event;
import org.hearken.app.cli.terminal.Failure;
import org.hearken.app.offline.Contents;

/** A recording's channels and events, for people. */
final class ContentsText {
  private static final int LABELS_SHOWN = 40;

  private ContentsText() {}

  static List<String> of(Contents contents) {
    List<String> lines = new ArrayList<>();
    contents.warnings().forEach(warning -> lines.add("Warning: " + Failure.oneLine(warning)));
    lines.add("Channels: " + contents.signals().size());
    int width =
        contents.signals().stream().mapToInt(s -> s.channel().label().length()).max().orElse(0);
    for (Contents.Signal signal : contents.signals()) {
      Channel channel = signal.channel();
      lines.add(
          String.format(
              Locale.ROOT,
              "  %-" + (width + 1) + "s %s Hz, %d samples, SD %.2f %s",
              Failure.oneLine(channel.label()),
              new DecimalFormat("0.###", DecimalFormatSymbols.getInstance(Locale.ROOT))
                  .format(channel.rateHz()),
              signal.samples(),
              signal.sd(),
              channel.scale() == Channel.Scale.OTHER ? "(not EEG)" : "uV"));
    }
    lines.add("Events: " + contents.events().size());
    Map<String, DoubleSummaryStatistics> byLabel =
        contents.events().stream()
            .collect(
                Collectors.groupingBy(
                    Event::label,
                    LinkedHashMap::new,
                    Collectors.summarizingDouble(Event::seconds)));
    byLabel.entrySet().stream()
        .limit(LABELS_SHOWN)
        .forEach(e -> lines.add("  " + Failure.oneLine(e.getKey()) + ": " + times(e.getValue())));
    if (byLabel.size() > LABELS_SHOWN) {
      lines.add("  and " + (byLabel.size() - LABELS_SHOWN) + " more labels; --json lists them all");
    }
    return lines;
  }

  private static String times(DoubleSummaryStatistics seconds) {
    return seconds.getCount() == 1
        ? String.format(Locale.ROOT, "once, at %.3f s", seconds.getMin())
        : String.format(
            Locale.ROOT,
            "%d times, from %.3f to %.3f s",
            seconds.getCount(),
            seconds.getMin(),
            seconds.getMax());
  }
}
