package org.hearken.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hearken.analysis.Decision;
import org.hearken.analysis.Grounds;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.LevelSeries;
import org.hearken.patients.MergedRuns;
import org.hearken.patients.Overrule;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Thresholds;
import org.hearken.stimulus.Stimulus;

/**
 * A run as the report names it, or the merger of several.
 *
 * @param numbers places in the order recorded, from 1; more than one for a merger
 * @param parts the runs behind a merger, and otherwise empty
 */
record ListedRun(List<Integer> numbers, Run run, boolean needsRepeat, List<ListedRun> parts) {
  static List<ListedRun> of(SessionRecord record) {
    return MergedRuns.groups(record.runs()).stream().map(group -> of(record, group)).toList();
  }

  private static ListedRun of(SessionRecord record, List<Run> group) {
    Run run = MergedRuns.merge(group);
    return new ListedRun(
        group.stream().map(one -> record.runs().indexOf(one) + 1).toList(),
        run,
        needsRepeat(record, run),
        group.size() == 1
            ? List.of()
            : group.stream().map(one -> of(record, List.of(one))).toList());
  }

  /** Not where the point has its threshold: that rests on more than this run. */
  private static boolean needsRepeat(SessionRecord record, Run run) {
    if (run.decision() != Decision.PRESENT) {
      return false;
    }
    if (run.stimulus() instanceof Stimulus.Tone tone) {
      AudiogramPoint point = new AudiogramPoint(tone.ear(), tone.transducer(), tone.hz());
      if (Thresholds.of(record).stream()
          .anyMatch(one -> one.point().equals(point) && one.estimate() instanceof Estimate.Found)) {
        return false;
      }
    }
    return LevelSeries.of(record.runs(), run.stimulus())
        .needsRepeat(run.stimulus().level().value());
  }

  /** The runs that were recorded: the parts, or this one. */
  Stream<ListedRun> recorded() {
    return parts.isEmpty() ? Stream.of(this) : parts.stream();
  }

  /** "7" or "7+9". */
  String number() {
    return numbers.stream().map(String::valueOf).collect(Collectors.joining("+"));
  }

  /** It ended before its last look, which is no fault. */
  boolean undecided() {
    return run.review().overrule() == null && run.result().grounds() == Grounds.TOO_FEW_SWEEPS;
  }

  /** A sentence for each overruled run that passes the filter. */
  static List<String> overrules(List<ListedRun> all, Predicate<Stimulus> filter) {
    List<String> lines = new ArrayList<>();
    for (ListedRun one : all.stream().flatMap(ListedRun::recorded).toList()) {
      Overrule overrule = one.run.review().overrule();
      if (overrule != null && filter.test(one.run.stimulus())) {
        lines.add(
            Text.of(
                "review.run",
                one.number(),
                Figures.PRINT.stimulus(one.run.stimulus()),
                Wording.midSentence(overrule.decision()),
                Wording.midSentence(one.run.result().decision()),
                overrule.reason()));
      }
    }
    return lines;
  }
}
