package org.hearken.patients;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.Transducer;
import org.jspecify.annotations.Nullable;

/**
 * What a session was recorded with, copied at its start so that no later change can alter it.
 *
 * @param calibrations the device's, one for each transducer; the one chosen at set-up is first
 * @param simulated whether the patient was simulated, which every screen and page must then say
 * @param origin null unless the session was imported from a file
 */
public record Setup(
    String protocolName,
    String protocolJson,
    String deviceName,
    String deviceUri,
    String deviceProfileJson,
    List<Calibration> calibrations,
    boolean simulated,
    @Nullable Origin origin) {

  /** For an import of a recording that Hearken made without a trigger. */
  public static final String SOFTWARE_TIMED_PROFILE = "{\"onsets\":\"SOFTWARE\"}";

  /** One that Hearken recorded itself. */
  public Setup(
      String protocolName,
      String protocolJson,
      String deviceName,
      String deviceUri,
      String deviceProfileJson,
      List<Calibration> calibrations,
      boolean simulated) {
    this(
        protocolName,
        protocolJson,
        deviceName,
        deviceUri,
        deviceProfileJson,
        calibrations,
        simulated,
        null);
  }

  /** If so, its stimuli and levels are as an operator entered them, and were never calibrated. */
  public boolean imported() {
    return origin != null;
  }

  /** A profile names its timing only where the device has no loop-back. */
  public OnsetTiming timing() {
    String stated = Columns.json(deviceProfileJson, JsonNode.class).path("onsets").asText();
    if (!stated.isEmpty()) {
      return OnsetTiming.valueOf(stated);
    }
    return imported() ? OnsetTiming.MARKERS : OnsetTiming.LOOPBACK;
  }

  /** If so, it has no latencies. */
  public boolean softwareTimed() {
    return timing() == OnsetTiming.SOFTWARE;
  }

  public Optional<Calibration> calibration(Transducer transducer) {
    return calibrations.stream()
        .filter(one -> one.coupler().transducer() == transducer)
        .findFirst();
  }
}
