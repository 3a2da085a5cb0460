package org.hearken.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hearken.analysis.Decision;
import org.hearken.analysis.Grounds;
import org.hearken.patients.ContinuedRuns;
import org.hearken.patients.Estimate;
import org.hearken.patients.LevelSeries;
import org.hearken.patients.MergedRuns;
import org.hearken.patients.Overrule;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Threshold;
import org.hearken.patients.Thresholds;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.text.Messages;

/**
 * A run as the report names it, or the merger of several.
 *
 * @param numbers places in the order recorded, from 1; more than one for a merger
 * @param parts the runs behind a merger, and otherwise empty
 * @param continues the numbers of the undecided runs whose sweeps it took over
 */
record ListedRun(
    List<Integer> numbers,
    Run run,
    boolean needsRepeat,
    List<ListedRun> parts,
    List<Integer> continues) {
  static List<ListedRun> of(SessionRecord record) {
    List<Threshold> thresholds = Thresholds.of(record);
    return MergedRuns.groups(record.runs()).stream()
        .map(group -> of(record, thresholds, group))
        .toList();
  }

  /** "Run 7" or "Runs 7, 9". */
  static String named(SessionRecord record, List<Run> runs) {
    return Messages.of(
        "basis.numbers",
        runs.size(),
        runs.stream()
            .map(run -> number(record, run))
            .sorted()
            .map(String::valueOf)
            .collect(Collectors.joining(", ")));
  }

  private static ListedRun of(SessionRecord record, List<Threshold> thresholds, List<Run> group) {
    Run run = MergedRuns.merge(group);
    boolean merged = group.size() > 1;
    return new ListedRun(
        group.stream().map(one -> number(record, one)).toList(),
        run,
        needsRepeat(record, thresholds, run),
        merged
            ? group.stream().map(one -> of(record, thresholds, List.of(one))).toList()
            : List.of(),
        merged ? List.of() : earlierParts(record, run));
  }

  private static List<Integer> earlierParts(SessionRecord record, Run run) {
    return Stream.iterate(
            ContinuedRuns.earlierPart(run, record.runs()),
            Optional::isPresent,
            part -> ContinuedRuns.earlierPart(part.orElseThrow(), record.runs()))
        .limit(record.runs().size())
        .map(part -> number(record, part.orElseThrow()))
        .sorted()
        .toList();
  }

  private static int number(SessionRecord record, Run run) {
    return record.runs().stream().map(Run::id).toList().indexOf(run.id()) + 1;
  }

  /** Not where the point has its threshold: that rests on more than this run. */
  private static boolean needsRepeat(SessionRecord record, List<Threshold> thresholds, Run run) {
    if (run.decision() != Decision.PRESENT
        || run.excluded()
        || thresholds.stream()
            .anyMatch(
                one ->
                    one.point().holds(run.stimulus())
                        && one.estimate() instanceof Estimate.Found)) {
      return false;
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
      if (overrule != null && !one.run.excluded() && filter.test(one.run.stimulus())) {
        lines.add(
            Messages.of(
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
