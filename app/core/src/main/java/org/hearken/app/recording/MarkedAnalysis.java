package org.hearken.app.recording;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.Decision;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.RunAnalysis;
import org.hearken.analysis.RunResult;
import org.hearken.analysis.SweepOutcome;
import org.hearken.analysis.SweepStream;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * Analyses samples by their marks. A live run and its recording both pass through here, which is
 * why they agree.
 */
public final class MarkedAnalysis {
  /** Hears of each stimulus's outcome. */
  @FunctionalInterface
  public interface Listener {
    Listener NONE = (label, onsetFrame, outcome, run) -> {};

    /** {@code run} has taken the outcome already. */
    void judged(String label, long onsetFrame, SweepOutcome outcome, RunAnalysis run);
  }

  private record Told(Tracked run, long frame) {}

  private static final class Tracked {
    final RunHeader header;
    final RunAnalysis analysis;
    final List<SweepOutcome> kept = new ArrayList<>();
    @Nullable Grounds overriding;
    boolean ended;
    boolean earlierTimingDoubted;

    Tracked(RunHeader header) {
      this.header = header;
      analysis = new RunAnalysis(header.settings());
    }
  }

  private final double rateHz;
  private final Listener listener;
  private final SweepStream sweeps;
  private final Map<String, Tracked> runs = new LinkedHashMap<>();
  private final Deque<Told> unjudged = new ArrayDeque<>();
  private boolean softwareTimed;
  private boolean keeping;

  /** All the runs of one recording cut their sweeps by the same settings. */
  MarkedAnalysis(double rateHz, double fullScaleUv, AnalysisSettings settings, Listener listener) {
    this.rateHz = rateHz;
    this.listener = listener;
    // The positive rail is one count short of full scale.
    double railUv = fullScaleUv * 0.9999;
    sweeps = new SweepStream(rateHz, settings, -railUv, railUv, this::judged);
  }

  void accept(double[] uv, int count) {
    sweeps.accept(uv, count);
  }

  /** Stimuli of no run that has begun are ignored: another program may have annotated the file. */
  void mark(long frame, Mark mark) {
    double seconds = frame / rateHz;
    if (mark instanceof Mark.Begin begin) {
      runs.put(begin.header().label(), new Tracked(begin.header()));
    } else if (mark instanceof Mark.Stimulus stimulus && told(stimulus.label(), frame)) {
      sweeps.onset(seconds, 0);
    } else if (mark instanceof Mark.Dropped dropped && told(dropped.label(), frame)) {
      sweeps.drop(seconds, 0, dropped.why());
    } else if (mark instanceof Mark.SoftwareTimed) {
      softwareTimed = true;
    } else if (mark instanceof Mark.Gap gap) {
      sweeps.gap(seconds, (frame + gap.frames()) / rateHz);
    } else if (mark instanceof Mark.End end && runs.containsKey(end.label())) {
      run(end.label()).overriding = end.overriding();
      run(end.label()).ended = true;
    }
  }

  /** From now on keeps the sweeps of sequential runs, so that they can be carried on. */
  @ApiStatus.Internal
  public void keepSweeps() {
    keeping = true;
  }

  /** Gives a run that has just begun the sweeps of the run that it carries on. */
  @ApiStatus.Internal
  public void takeOver(String label, EarlierPart part) {
    Tracked run = run(label);
    run.earlierTimingDoubted = part.timingDoubted();
    part.outcomes().forEach(outcome -> add(run, outcome));
  }

  /** Gives up the sweeps that were kept for a run which has ended in this file. */
  @ApiStatus.Internal
  public EarlierPart handOver(String label, String recording) {
    Tracked run = run(label);
    List<SweepOutcome> outcomes = List.copyOf(run.kept);
    run.kept.clear();
    // A run that never ended was never checked.
    boolean doubted =
        run.earlierTimingDoubted || !run.ended || run.overriding == Grounds.TIMING_UNCONFIRMED;
    return new EarlierPart(recording, run.header, outcomes, doubted);
  }

  /** How many stimuli have been marked whose sweeps are not yet complete. */
  public int unjudged() {
    return unjudged.size();
  }

  void finish() {
    sweeps.finish();
  }

  List<RunHeader> runs() {
    return runs.values().stream().map(run -> run.header).toList();
  }

  boolean ended(String label) {
    return run(label).ended;
  }

  public RunResult result(String label) {
    Tracked run = run(label);
    RunResult result = softwareTimed ? run.analysis.result().untimed() : run.analysis.result();
    if (run.earlierTimingDoubted && result.decision() == Decision.ABSENT) {
      result = result.withGrounds(Grounds.TIMING_UNCONFIRMED);
    }
    return run.overriding == null || result.decision() == Decision.INCONCLUSIVE
        ? result
        : result.withGrounds(run.overriding);
  }

  private boolean told(String label, long frame) {
    return runs.containsKey(label) && unjudged.add(new Told(run(label), frame));
  }

  private void judged(SweepOutcome outcome) {
    Told told = unjudged.remove();
    add(told.run(), outcome);
    listener.judged(told.run().header.label(), told.frame(), outcome, told.run().analysis);
  }

  private void add(Tracked run, SweepOutcome outcome) {
    if (keeping && run.header.settings().sequential() && !run.analysis.finished()) {
      run.kept.add(outcome);
    }
    run.analysis.add(outcome);
  }

  private Tracked run(String label) {
    return Objects.requireNonNull(runs.get(label), label);
  }
}
