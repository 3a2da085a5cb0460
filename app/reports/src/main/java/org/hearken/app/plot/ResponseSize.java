package org.hearken.app.plot;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hearken.analysis.Peak;
import org.jetbrains.annotations.ApiStatus;

/** How large a response is, by the marks that it has. */
@ApiStatus.Internal
public record ResponseSize(String name, double uv) {
  /** N1 to P2, or else the largest mark: an infant's response is one broad P1. */
  public static Optional<ResponseSize> of(List<Peak> peaks) {
    Map<String, Double> uv =
        peaks.stream()
            .collect(Collectors.toMap(Peak::name, Peak::amplitudeUv, (one, other) -> one));
    Double n1 = uv.get("N1");
    Double p2 = uv.get("P2");
    if (n1 != null && p2 != null) {
      return Optional.of(new ResponseSize("N1–P2", p2 - n1));
    }
    return peaks.stream()
        .max(Comparator.comparingDouble(peak -> Math.abs(peak.amplitudeUv())))
        .map(peak -> new ResponseSize(peak.name(), peak.amplitudeUv()));
  }
}
