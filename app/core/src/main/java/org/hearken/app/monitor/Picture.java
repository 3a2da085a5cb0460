package org.hearken.app.monitor;

import java.util.List;
import org.hearken.analysis.monitor.MinMax;
import org.hearken.analysis.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/** What the scope has made of the samples so far. It never changes. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Picture(
    ScopeSettings settings,
    List<MinMax.Columns> traces,
    double[] average,
    int sweeps,
    Spectrum spectrum,
    @Nullable Wideband wideband) {
  /** What only a fast channel can show. */
  public record Wideband(
      List<double[]> snippets, long spikes, MinMax.Columns field, Spectrum fieldSpectrum) {}
}
