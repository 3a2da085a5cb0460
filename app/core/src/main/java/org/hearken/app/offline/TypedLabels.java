package org.hearken.app.offline;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** TypedLabels as users type them, and as messages list them. */
final class TypedLabels {
  private static final int LISTED = 40;

  private TypedLabels() {}

  /** The places that match exactly or, failing that, whatever the case and spacing. */
  static List<Integer> find(String wanted, List<String> labels) {
    List<Integer> exact = where(labels, wanted::equals);
    return exact.isEmpty() ? where(labels, label -> loose(label).equals(loose(wanted))) : exact;
  }

  static List<Integer> where(List<String> labels, Predicate<String> test) {
    return IntStream.range(0, labels.size()).filter(i -> test.test(labels.get(i))).boxed().toList();
  }

  static String list(List<String> labels) {
    return labels.stream().limit(LISTED).collect(Collectors.joining(", "))
        + (labels.size() > LISTED ? " and " + (labels.size() - LISTED) + " more" : "");
  }

  private static String loose(String label) {
    return label.replaceAll("\\s", "").toLowerCase(Locale.ROOT);
  }
}
