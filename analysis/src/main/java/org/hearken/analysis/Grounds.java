package org.hearken.analysis;

/** Why a run has its decision. */
public enum Grounds {
  /** The detector crossed its boundary. */
  DETECTED(Decision.PRESENT),
  /** It had not by the last look, and the average was quiet enough to have shown a response. */
  NOT_DETECTED(Decision.ABSENT),
  TOO_NOISY(Decision.INCONCLUSIVE),
  /** The run is still going, was stopped, or had too few usable sweeps to reach its last look. */
  TOO_FEW_SWEEPS(Decision.INCONCLUSIVE),
  /** The channel was flat or clipped. */
  EQUIPMENT_FAULT(Decision.INCONCLUSIVE),
  /** Sounds too quiet to see on the loop-back may not have come when they were predicted. */
  TIMING_UNCONFIRMED(Decision.INCONCLUSIVE),
  /** Merged runs whose own decisions differ. */
  RUNS_DISAGREE(Decision.INCONCLUSIVE),
  /** A cochlear implant's artefact is locked to the stimulus, and can pass for a response. */
  IMPLANT(Decision.INCONCLUSIVE),
  /** The detector crossed its boundary, but the stimulus itself is in the EEG and may be why. */
  CROSSTALK(Decision.INCONCLUSIVE);

  private final Decision decision;

  Grounds(Decision decision) {
    this.decision = decision;
  }

  Decision decision() {
    return decision;
  }
}
