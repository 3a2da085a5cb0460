package org.hearken.patients;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The patient's state during a run. Sleep changes the response. */
public enum PatientState {
  AWAKE,
  DROWSY,
  ASLEEP,
  RESTLESS;

  /** Asleep if any of these runs was, or else drowsy if any was. Either can hide a response. */
  public static Optional<PatientState> sleepIn(List<Run> runs) {
    return Stream.of(ASLEEP, DROWSY)
        .filter(state -> runs.stream().anyMatch(run -> run.state() == state))
        .findFirst();
  }
}
