package org.hearken.app.ui.protocols;

import java.util.List;
import org.hearken.app.protocol.ProtocolField;

/** The fields as the editor and the summary arrange them. */
enum FieldGroup {
  TONES,
  DETECTION,
  THRESHOLDS,
  SPEECH;

  List<ProtocolField> fields() {
    return switch (this) {
      case TONES ->
          List.of(
              ProtocolField.FREQUENCIES,
              ProtocolField.START_LEVEL,
              ProtocolField.RAMP,
              ProtocolField.PLATEAU,
              ProtocolField.SHORTEST_INTERVAL,
              ProtocolField.LONGEST_INTERVAL);
      case DETECTION ->
          List.of(
              ProtocolField.AGE,
              ProtocolField.DETECTOR,
              ProtocolField.NOISE_WEIGHTING,
              ProtocolField.REJECT,
              ProtocolField.NOISE_LIMIT,
              ProtocolField.PRESENT_NOISE,
              ProtocolField.PRESENT_SWEEPS,
              ProtocolField.LOOK_EVERY,
              ProtocolField.MAX_SWEEPS,
              ProtocolField.MAX_PRESENTATIONS);
      case THRESHOLDS ->
          List.of(
              ProtocolField.SEARCH,
              ProtocolField.SEARCH_FREQUENCIES,
              ProtocolField.CORRECTION,
              ProtocolField.STEP,
              ProtocolField.CONFIRM);
      case SPEECH -> List.of(ProtocolField.SPEECH_SOUNDS, ProtocolField.SPEECH_LEVELS);
    };
  }
}
