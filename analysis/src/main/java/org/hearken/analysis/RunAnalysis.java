package org.hearken.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hearken.analysis.Detector.Evidence;
import org.hearken.analysis.Detector.Finding;
import org.hearken.analysis.boundary.LookSchedule;
import org.jspecify.annotations.Nullable;

/** Averages and tests the sweeps of one run, and decides. Not thread-safe. */
public final class RunAnalysis {
  /** No amplifier is this quiet: whatever its raw samples did, the channel carries no EEG. */
  private static final double DEAD_NOISE_UV = 1e-4;

  private final AnalysisSettings settings;
  private final LookSchedule schedule;
  private final Detector detector;
  private final Average average;
  private final Average halfA;
  private final Average halfB;
  private final Map<DropReason, Integer> dropped = new EnumMap<>(DropReason.class);
  private final List<Finding> findings = new ArrayList<>();
  private final NoiseWeights weights = new NoiseWeights();
  private final CrosstalkWatch crosstalk;
  private final AfterCrosstalk afterCrosstalk;
  private boolean responded;
  private boolean crossedOnCrosstalk;

  /** What a crossing at the latest look lacked to count as a response. */
  private @Nullable Grounds shortfall;

  private int presented;
  private boolean finished;

  public RunAnalysis(AnalysisSettings settings) {
    this.settings = settings;
    schedule = settings.schedule();
    detector = Detector.of(settings, schedule);
    average = new Average(settings.paradigm());
    halfA = new Average(settings.paradigm());
    halfB = new Average(settings.paradigm());
    crosstalk = new CrosstalkWatch(settings.paradigm());
    afterCrosstalk = new AfterCrosstalk(settings.paradigm());
  }

  /** Counts one stimulus. Once the run has finished, more are ignored. */
  public void add(SweepOutcome outcome) {
    if (finished) {
      return;
    }
    if (outcome instanceof Sweep sweep) {
      accept(sweep);
    } else if (outcome instanceof DroppedSweep drop) {
      dropped.merge(drop.reason(), 1, Integer::sum);
    }
    presented++;
  }

  /**
   * Whether a sequential run has found a response or had its last look. Only accepted sweeps bring
   * that nearer, so the caller must limit how many stimuli it presents.
   */
  public boolean finished() {
    return finished;
  }

  /** The figures so far. With a single look, this is that look, at all the sweeps so far. */
  public RunResult result() {
    List<Finding> seen = settings.sequential() ? findings : detector.look().stream().toList();
    Grounds grounds = grounds(seen);
    Optional<Evidence> evidence = detector.evidence();
    Waveform waveform = average.waveform();
    Double noiseUv = average.residualNoiseUv();
    return new RunResult(
        grounds,
        presented,
        average.count(),
        Collections.unmodifiableMap(new EnumMap<>(dropped)),
        evidence.map(Evidence::t2).orElse(null),
        evidence.map(Evidence::p).orElse(null),
        noiseUv,
        seen.stream().map(Finding::look).toList(),
        waveform,
        halfA.waveform(),
        halfB.waveform(),
        grounds == Grounds.DETECTED
            ? Peaks.of(waveform, settings.paradigm().peaks(), noiseUv == null ? 0 : noiseUv)
            : List.of());
  }

  /** The stimulus itself in the accepted sweeps so far, if it is surely there. */
  public Optional<Crosstalk> crosstalk() {
    return crosstalk.found();
  }

  /** Where there may be crosstalk, a detection counts only if it holds after that has ended. */
  private boolean isResponse(Finding finding) {
    return finding.detected()
        && crosstalk
            .suspected()
            .map(found -> afterCrosstalk.p(found) < finding.look().boundaryP())
            .orElse(true);
  }

  private void accept(Sweep sweep) {
    double weight = settings.noiseWeighting() ? weights.next(sweep) : 1;
    average.add(sweep, weight);
    (average.count() % 2 == 1 ? halfA : halfB).add(sweep, weight);
    detector.add(sweep, weight);
    crosstalk.add(sweep);
    afterCrosstalk.add(sweep, weight);
    int added = schedule.addedLook(average.count());
    if (added > 0 || schedule.due(average.count())) {
      detector.look().ifPresent(finding -> weigh(finding, added));
      finished = responded || average.count() == settings.maxSweeps();
    }
  }

  private void weigh(Finding planned, int added) {
    Finding finding =
        added > 0 ? AddedLook.of(planned.look(), added, settings.falseRate()) : planned;
    findings.add(finding);
    if (finding.detected()) {
      shortfall = belowFloor().orElse(null);
      responded = shortfall == null && isResponse(finding);
      crossedOnCrosstalk |= shortfall == null && !responded;
    } else {
      // What would have been present at a planned look must not be called absent at an added one.
      shortfall = planned.detected() ? Grounds.TOO_FEW_SWEEPS : null;
    }
  }

  private Optional<Grounds> belowFloor() {
    PresentFloor floor = settings.presentFloor();
    Double noiseUv = average.residualNoiseUv();
    if (floor == null) {
      return Optional.empty();
    }
    if (noiseUv == null || average.count() < floor.sweeps()) {
      return Optional.of(Grounds.TOO_FEW_SWEEPS);
    }
    return noiseUv > floor.noiseUv() ? Optional.of(Grounds.TOO_NOISY) : Optional.empty();
  }

  private Grounds grounds(List<Finding> seen) {
    if (mostlyFlatOrClipped()) {
      return Grounds.EQUIPMENT_FAULT;
    }
    if (!settings.sequential() && seen.stream().anyMatch(Finding::detected)) {
      return belowFloor().orElse(isResponse(seen.get(0)) ? Grounds.DETECTED : Grounds.CROSSTALK);
    }
    if (responded || crossedOnCrosstalk) {
      return responded ? Grounds.DETECTED : Grounds.CROSSTALK;
    }
    if (finished && shortfall != null) {
      return shortfall;
    }
    Double noiseUv = average.residualNoiseUv();
    boolean cutShort = settings.sequential() && !finished;
    if (cutShort
        || noiseUv == null
        || average.count() < LookSchedule.leastSweeps(schedule.bins())) {
      return Grounds.TOO_FEW_SWEEPS;
    }
    if (noiseUv < DEAD_NOISE_UV) {
      return Grounds.EQUIPMENT_FAULT;
    }
    return noiseUv <= settings.noiseLimitUv() ? Grounds.NOT_DETECTED : Grounds.TOO_NOISY;
  }

  private boolean mostlyFlatOrClipped() {
    int faulty = count(DropReason.FLAT) + count(DropReason.CLIPPED);
    return faulty > 0 && faulty >= Math.max(average.count(), count(DropReason.ARTEFACT));
  }

  private int count(DropReason reason) {
    return dropped.getOrDefault(reason, 0);
  }
}
