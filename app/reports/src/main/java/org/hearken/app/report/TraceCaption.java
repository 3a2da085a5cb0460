package org.hearken.app.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hearken.analysis.Decision;
import org.hearken.analysis.Peak;
import org.hearken.analysis.RunResult;
import org.hearken.app.plot.ResponseSize;
import org.hearken.patients.Run;
import org.hearken.stimulus.text.Messages;

/** The figures under a trace, by which a second reader can check its decision. */
final class TraceCaption {
  private static final Figures FIGURES = Figures.PRINT;

  private TraceCaption() {}

  /** Its sweeps, noise and size, and then what decided it. */
  static List<String> of(ListedRun listed) {
    Run run = listed.run();
    RunResult result = run.result();
    String counts =
        Messages.of(
            "caption.counts", result.accepted(), FIGURES.number(result.residualNoiseUv(), 2));
    return List.of(
        counts + size(run.peaks()).map(size -> ", " + size).orElse(""), decidedBy(listed));
  }

  private static Optional<String> size(List<Peak> peaks) {
    return ResponseSize.of(peaks)
        .map(size -> Messages.of("caption.size", size.name(), FIGURES.number(size.uv(), 1)));
  }

  private static String decidedBy(ListedRun listed) {
    Run run = listed.run();
    RunResult result = run.result();
    if (run.review().overrule() != null) {
      return Messages.of("caption.overruled", Wording.midSentence(result.decision()));
    }
    if (result.decision() == Decision.INCONCLUSIVE) {
      return listed.undecided() ? Messages.of("caption.undecided") : Wording.of(result.grounds());
    }
    if (!listed.parts().isEmpty()) {
      return Messages.of("caption.merged");
    }
    return Criterion.met(result)
        .map(test -> against(test, result, "caption.under"))
        .orElseGet(
            () ->
                Stream.of(Criterion.values())
                    .filter(test -> test.limit(result) != null)
                    .map(test -> against(test, result, "caption.over"))
                    .collect(Collectors.joining("; ")));
  }

  private static String against(Criterion test, RunResult result, String key) {
    Figures.Against figures = FIGURES.against(test, result);
    return Messages.of(key, Messages.of("pOf." + test, figures.p()), figures.limit());
  }
}
