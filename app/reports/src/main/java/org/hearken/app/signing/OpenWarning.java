package org.hearken.app.signing;

import java.util.List;
import org.hearken.stimulus.text.Messages;
import org.jetbrains.annotations.ApiStatus;

/**
 * A reason to doubt a session's results, which its signer must acknowledge.
 *
 * @param subjects the points, sounds or transducers that it is about; empty for the whole session
 */
@ApiStatus.Internal
public record OpenWarning(Kind kind, List<String> subjects) {
  /** The audit trail holds these names, so none may tell anything that identifies a patient. */
  public enum Kind {
    SIMULATED,
    IMPORTED,
    ODD_FILE,
    SOFTWARE_TIMING,
    POSSIBLE_ARTEFACT,
    OLD_CALIBRATION,
    POOR_IMPEDANCE,
    SPOILT_RECORDING,
    NO_RUNS,
    ASLEEP,
    DROWSY,
    CROSS_HEARING,
    INCONCLUSIVE,
    NEEDS_REPEAT,
    UNCONFIRMED
  }

  public String text() {
    return Messages.of(kind.name(), String.join(kind == Kind.ODD_FILE ? " " : "; ", subjects));
  }
}
