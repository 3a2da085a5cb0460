package org.hearken.analysis;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hearken.analysis.boundary.LookSchedule;
import org.hearken.analysis.paradigm.Paradigm;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides a result, apart from the samples and their onsets. The last six may be
 * missing from stored settings, and then take the values of the shortest constructor.
 *
 * @param rejectUv a sweep that passes this, with either sign, is dropped
 * @param noiseLimitUv "absent" needs the residual noise at or below this
 * @param lookEvery accepted sweeps between looks; 0 for one look at all the sweeps
 * @param maxSweeps accepted sweeps at the last look; 0 when there is only one
 * @param falseRate how often a whole run with no response may be called present
 * @param noiseWeighting whether a noisy sweep counts for less in the average and in Hotelling's T²
 * @param knownResponse this patient's response in earlier runs, encoded; empty if there is none
 * @param presentFloor null where the detector's p alone decides, as it did in format 1
 * @param continues null unless sweeps are being added to an earlier run
 * @param paradigm the response that is sought; where none was stored, the CAEP of the age
 */
public record AnalysisSettings(
    AgeGroup age,
    DetectorKind detector,
    double rejectUv,
    double noiseLimitUv,
    int lookEvery,
    int maxSweeps,
    Double falseRate,
    Boolean noiseWeighting,
    String knownResponse,
    @Nullable PresentFloor presentFloor,
    @Nullable Continuation continues,
    Paradigm paradigm) {

  static final double STANDARD_FALSE_RATE = 0.05;
  public static final double LEAST_FALSE_RATE = 0.0001;

  public AnalysisSettings {
    falseRate = Objects.requireNonNullElse(falseRate, STANDARD_FALSE_RATE);
    noiseWeighting = Objects.requireNonNullElse(noiseWeighting, false);
    knownResponse = Objects.requireNonNullElse(knownResponse, "");
    if (!(falseRate >= LEAST_FALSE_RATE && falseRate <= STANDARD_FALSE_RATE)) {
      throw new IllegalArgumentException("falseRate must be 0.0001 to 0.05, not " + falseRate);
    }
    KnownResponse.check(knownResponse);
    paradigm = Objects.requireNonNullElse(paradigm, age.caep());
  }

  /** For a cortical run of its own, with no floor for "present". */
  public AnalysisSettings(
      AgeGroup age,
      DetectorKind detector,
      double rejectUv,
      double noiseLimitUv,
      int lookEvery,
      int maxSweeps,
      Double falseRate,
      Boolean noiseWeighting,
      String knownResponse) {
    this(
        age,
        detector,
        rejectUv,
        noiseLimitUv,
        lookEvery,
        maxSweeps,
        falseRate,
        noiseWeighting,
        knownResponse,
        null,
        null,
        age.caep());
  }

  /** At the standard false rate, unweighted, with no floor, and knowing nothing of the patient. */
  public AnalysisSettings(
      AgeGroup age,
      DetectorKind detector,
      double rejectUv,
      double noiseLimitUv,
      int lookEvery,
      int maxSweeps) {
    this(
        age,
        detector,
        rejectUv,
        noiseLimitUv,
        lookEvery,
        maxSweeps,
        STANDARD_FALSE_RATE,
        false,
        "");
  }

  /** The customary limits for an age, with one look at all the sweeps. */
  public static AnalysisSettings standard(AgeGroup age) {
    AnalysisSettings limits =
        switch (age) {
          case ADULT -> new AnalysisSettings(age, DetectorKind.HOTELLING, 70, 1.5, 0, 0);
          case INFANT -> new AnalysisSettings(age, DetectorKind.HOTELLING, 150, 3.2, 0, 0);
        };
    return limits.withPresentFloor(PresentFloor.standard(limits.noiseLimitUv));
  }

  public AnalysisSettings withLooks(int every, int upTo) {
    Copy copy = new Copy(this);
    copy.lookEvery = every;
    copy.maxSweeps = upTo;
    if (continues != null && upTo > 0) {
      copy.continues =
          new Continuation(continues.recording(), continues.label(), continues.sweeps(), upTo);
    }
    return copy.settings();
  }

  public AnalysisSettings withRejectUv(double limitUv) {
    Copy copy = new Copy(this);
    copy.rejectUv = limitUv;
    return copy.settings();
  }

  public AnalysisSettings withDetector(DetectorKind kind) {
    Copy copy = new Copy(this);
    copy.detector = kind;
    return copy.settings();
  }

  public AnalysisSettings withFalseRate(double wholeRunRate) {
    Copy copy = new Copy(this);
    copy.falseRate = wholeRunRate;
    return copy.settings();
  }

  public AnalysisSettings withNoiseWeighting(boolean weighted) {
    Copy copy = new Copy(this);
    copy.noiseWeighting = weighted;
    return copy.settings();
  }

  /**
   * Has the guided detector expect the waveform of these runs, in place of any known before. Those
   * that are not present, or are of another rate or window, are left out. None may share a sweep
   * with the run to be tested, which would then find its own noise.
   */
  public AnalysisSettings withKnownResponse(List<RunResult> presentRuns) {
    Copy copy = new Copy(this);
    copy.knownResponse = KnownResponse.encode(presentRuns, paradigm);
    return copy.settings();
  }

  /** Seeks another response. The limits in microvolts and any known response stay. */
  public AnalysisSettings withParadigm(Paradigm sought) {
    Copy copy = new Copy(this);
    copy.paradigm = sought;

    return copy.settings();
  }

  public AnalysisSettings withPresentFloor(@Nullable PresentFloor floor) {
    Copy copy = new Copy(this);
    copy.presentFloor = floor;
    return copy.settings();
  }

  /**
   * The settings that carry on a sequential run which was made with these, and which accepted so
   * many sweeps. One that was cut short goes on to its last look. One that had its last look gets
   * half as many sweeps again as it first planned, and one more look.
   */
  public AnalysisSettings continuing(String recording, String label, int accepted) {
    if (!sequential()) {
      throw new IllegalStateException("A run with a single look has spent its whole false rate");
    }
    int planned = continues == null ? maxSweeps : continues.plannedSweeps();
    Copy copy = new Copy(this);
    copy.continues = new Continuation(recording, label, accepted, planned);
    copy.maxSweeps += accepted < maxSweeps ? 0 : LookSchedule.addedSweeps(planned);
    return copy.settings();
  }

  /** These settings for a run that carries on no other, and so ends where it was first planned. */
  public AnalysisSettings alone() {
    Copy copy = new Copy(this);
    copy.maxSweeps = continues == null ? maxSweeps : continues.plannedSweeps();
    copy.continues = null;
    return copy.settings();
  }

  /**
   * Whether one of the sweeps on their way may bring a look, and so end the run. A stimulus played
   * meanwhile could count for nothing.
   */
  public boolean mayEndWithin(int accepted, int onTheirWay) {
    LookSchedule schedule = schedule();
    return IntStream.rangeClosed(accepted + 1, accepted + onTheirWay)
        .anyMatch(sweeps -> schedule.due(sweeps) || schedule.addedLook(sweeps) > 0);
  }

  LookSchedule schedule() {
    if (lookEvery < 0 || (sequential() && maxSweeps < 1)) {
      throw new IllegalArgumentException(
          "Cannot look every " + lookEvery + " sweeps up to " + maxSweeps);
    }
    int last = sequential() ? alone().maxSweeps() : 0;
    int bins = paradigm.bins().count();
    // The template test has no covariance to estimate, so it can find a large response sooner.
    int first = LookSchedule.leastSweeps(bins) / (detector == DetectorKind.GUIDED ? 2 : 1);
    // A look that could not give "present" would spend the false rate for nothing.
    return new LookSchedule(
        lookEvery,
        last,
        presentFloor == null ? first : Math.max(first, presentFloor.sweeps()),
        bins);
  }

  public boolean sequential() {
    return lookEvery > 0;
  }

  /** Lets each {@code with} method name only what it changes. */
  private static final class Copy {
    private final AnalysisSettings from;
    DetectorKind detector;
    double rejectUv;
    int lookEvery;
    int maxSweeps;
    double falseRate;
    boolean noiseWeighting;
    String knownResponse;
    @Nullable PresentFloor presentFloor;
    @Nullable Continuation continues;
    Paradigm paradigm;

    Copy(AnalysisSettings from) {
      this.from = from;
      detector = from.detector;
      rejectUv = from.rejectUv;
      lookEvery = from.lookEvery;
      maxSweeps = from.maxSweeps;
      falseRate = from.falseRate;
      noiseWeighting = from.noiseWeighting;
      knownResponse = from.knownResponse;
      presentFloor = from.presentFloor;
      continues = from.continues;
      paradigm = from.paradigm;
    }

    AnalysisSettings settings() {
      return new AnalysisSettings(
          from.age,
          detector,
          rejectUv,
          from.noiseLimitUv,
          lookEvery,
          maxSweeps,
          falseRate,
          noiseWeighting,
          knownResponse,
          presentFloor,
          continues,
          paradigm);
    }
  }
}
