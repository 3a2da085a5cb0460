package org.hearken.app.protocol;

import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.DetectorKind;
import org.hearken.analysis.PresentFloor;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.app.protocol.Rule.Choice;
import org.hearken.app.protocol.Rule.Flag;
import org.hearken.app.protocol.Rule.Frequency;
import org.hearken.app.protocol.Rule.Name;
import org.hearken.app.protocol.Rule.Range;
import org.hearken.app.protocol.Rule.Several;
import org.hearken.stimulus.LevelLimits;
import org.hearken.stimulus.Schedule;
import org.hearken.stimulus.SpeechSound;

/** Each field of a protocol file, and what it may hold whatever the others do. */
public enum ProtocolField {
  NAME("name", new Name(ProtocolCheck.LONGEST_NAME)),
  FREQUENCIES("frequenciesHz", new Several(new Frequency(), 8)),
  /** No higher, so that a test never begins at a level that needs confirming. */
  START_LEVEL(
      "startLevelDbHl", new Range(LevelLimits.FLOOR.value(), LevelLimits.CONFIRM_ABOVE.value(), 5)),
  RAMP("rampMs", new Range(5, 30, 0)),
  PLATEAU("plateauMs", new Range(20, 200, 0)),
  SHORTEST_INTERVAL("shortestIntervalMs", new Range(Schedule.SHORTEST_INTERVAL_MS, 2900, 1)),
  LONGEST_INTERVAL(
      "longestIntervalMs",
      new Range(Schedule.SHORTEST_INTERVAL_MS + ProtocolCheck.LEAST_JITTER_MS, 3000, 1)),
  MAX_PRESENTATIONS("maxPresentations", new Range(20, 1000, 1)),
  AGE("analysis.age", Choice.of(AgeGroup.values())),
  DETECTOR("analysis.detector", Choice.of(DetectorKind.values())),
  NOISE_WEIGHTING("analysis.noiseWeighting", new Flag()),
  REJECT("analysis.rejectUv", new Range(20, 400, 0)),
  NOISE_LIMIT("analysis.noiseLimitUv", new Range(0.5, 5, 0)),
  LOOK_EVERY("analysis.lookEvery", new Range(5, 100, 1)),
  MAX_SWEEPS("analysis.maxSweeps", new Range(20, 400, 1)),
  SEARCH("search", Choice.of(SearchKind.values())),
  SEARCH_FREQUENCIES("searchFrequenciesHz", new Several(new Frequency(), 8)),
  CORRECTION("correctionDb", new Range(0, 30, 0)),
  SPEECH_SOUNDS("speechSounds", new Several(new Name(SpeechSound.LONGEST_NAME), 8)),
  SPEECH_LEVELS("speechLevelsDbSpl", new Several(new Range(30, 85, 1), 5)),
  PRESENT_SWEEPS("analysis.presentSweeps", new Range(PresentFloor.STANDARD_SWEEPS, 400, 1)),
  PRESENT_NOISE("analysis.presentNoiseUv", new Range(0.5, 10, 0)),
  STEP("stepDb", new Range(5, 10, 5)),
  CONFIRM("confirm", new Flag());

  private final String place;

  @SuppressWarnings("ImmutableEnumChecker") // Every rule is a record of immutable values.
  private final Rule rule;

  ProtocolField(String place, Rule rule) {
    this.place = place;
    this.rule = rule;
  }

  /** Its name in a file, with a dot after the object that holds it. */
  String place() {
    return place;
  }

  /** What it may hold, worded to follow "must be". */
  public String allowed() {
    return rule.allowed();
  }

  Rule rule() {
    return rule;
  }
}
