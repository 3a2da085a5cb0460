package org.hearken.app.ui.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hearken.analysis.Peak;
import org.hearken.analysis.RunResult;
import org.hearken.analysis.Waveform;
import org.hearken.app.plot.WaveformPlot;
import org.hearken.app.plot.WaveformRange;
import org.hearken.app.report.MistakeWording;
import org.hearken.patients.Run;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/**
 * One row of a stack.
 *
 * @param run null for the one being recorded
 * @param earlier the average for the same stimulus in an earlier session
 */
record Trace(Stimulus stimulus, RunResult result, @Nullable Run run, @Nullable Waveform earlier) {
  static Trace of(Run run) {
    return new Trace(run.stimulus(), run.result(), run, null);
  }

  static Trace live(Stimulus stimulus, RunResult soFar) {
    return new Trace(stimulus, soFar, null, null);
  }

  /** With the fullest of those runs that played the same stimulus, masked or not. */
  Trace over(List<Run> earlierRuns) {
    return earlierRuns.stream()
        .filter(other -> Series.of(other.stimulus()).equals(series()))
        .filter(other -> other.stimulus().level().equals(stimulus.level()))
        .max(Comparator.comparingInt(other -> other.result().accepted()))
        .map(other -> new Trace(stimulus, result, run, other.result().average()))
        .orElse(this);
  }

  boolean live() {
    return run == null;
  }

  Series series() {
    return Series.of(stimulus);
  }

  List<Peak> peaks() {
    return run == null ? result.peaks() : run.peaks();
  }

  static WaveformRange range(List<Trace> traces) {
    return WaveformRange.ofGrowing(
        traces.stream().map(Trace::result).toList(),
        traces.stream().flatMap(trace -> Stream.ofNullable(trace.earlier)).toList());
  }

  /** The average over its halves and its noise, without its peaks. */
  NodePen curves(WaveformPlot plot, double x, double y) {
    NodePen pen = Marks.styled(new NodePen(x, y), Marks.earStyle(stimulus.ear()));
    plot.drawGrid(pen, plot.height());
    if (result.residualNoiseUv() != null) {
      plot.drawNoise(pen, result.residualNoiseUv());
    }
    plot.drawCurves(pen, result, earlier);
    return pen;
  }

  /** Until a run ends its figures say "inconclusive", which would read as a result. */
  String outcome() {
    return run == null ? Messages.of("live") : MistakeWording.outcome(run);
  }

  String outcomeStyle() {
    if (run != null && run.excluded()) {
      return "inconclusive";
    }
    return run == null ? "live" : run.decision().name().toLowerCase(Locale.ROOT);
  }

  /** What else a reader must know before trusting the outcome. */
  List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (run != null && run.review().overrule() != null) {
      remarks.add(Messages.of("automatic." + result.decision()));
    }
    if (run != null && run.review().mergeGroup() != null) {
      remarks.add(Messages.of("merged"));
    }
    if (run != null && run.review().wrongEar() != null) {
      remarks.add(Messages.of("earCorrected"));
    }
    if (stimulus.masker() != null) {
      remarks.add(Messages.of("masked", stimulus.masker().value()));
    }
    return remarks;
  }
}
