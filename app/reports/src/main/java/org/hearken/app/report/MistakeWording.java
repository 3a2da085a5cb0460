package org.hearken.app.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hearken.patients.Mistake;
import org.hearken.patients.Run;
import org.hearken.patients.RunReview;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.text.Messages;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** Excluded runs and corrected ears, in the same words on screen, on paper and in the exports. */
@ApiStatus.Internal
public final class MistakeWording {
  private MistakeWording() {}

  /** The run's decision, unless it counts for nothing. */
  public static String outcome(Run run) {
    return run.excluded() ? Messages.of("mistake.outcome") : Wording.of(run.decision());
  }

  /** What happened to it and why. Empty for most runs. */
  public static List<String> of(Run run) {
    List<String> lines = new ArrayList<>();
    Mistake exclusion = run.review().exclusion();
    if (exclusion != null) {
      lines.add(Messages.of("mistake.excluded", exclusion.reason()));
    }
    Mistake wrongEar = run.review().wrongEar();
    if (wrongEar != null) {
      lines.add(
          Messages.of(
              "mistake.wrongEar",
              Wording.midSentence(run.ear().other()),
              Wording.midSentence(run.ear()),
              wrongEar.reason()));
    }
    return lines;
  }

  /** A sentence for each mistake in the session, with the numbers of its runs. */
  public static List<String> of(SessionRecord record) {
    List<String> lines =
        new ArrayList<>(sentences(record, RunReview::exclusion, "mistake.runsExcluded"));
    lines.addAll(sentences(record, RunReview::wrongEar, "mistake.runsMoved"));
    return lines;
  }

  private static List<String> sentences(
      SessionRecord record, Function<RunReview, @Nullable Mistake> kind, String key) {
    Map<Mistake, List<Run>> runs = new LinkedHashMap<>();
    for (Run run : record.runs()) {
      Mistake mistake = kind.apply(run.review());
      if (mistake != null) {
        runs.computeIfAbsent(mistake, unused -> new ArrayList<>()).add(run);
      }
    }
    return runs.entrySet().stream()
        .map(
            one -> Messages.of(key, ListedRun.named(record, one.getValue()), one.getKey().reason()))
        .toList();
  }
}
