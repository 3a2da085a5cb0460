package org.hearken.app.monitor;

import java.util.List;
import org.hearken.analysis.monitor.BandFilter;
import org.hearken.analysis.monitor.FieldPotential;
import org.hearken.analysis.monitor.MinMax;
import org.hearken.analysis.monitor.Spikes;
import org.hearken.analysis.monitor.TriggeredAverage;
import org.hearken.analysis.spectrum.Welch;
import org.jspecify.annotations.Nullable;

/** The average, spectrum, spikes and field potential of one channel. */
final class ChannelStudy {
  private final ScopeSettings settings;
  private final BandFilter filter;
  private final TriggeredAverage average;
  private final Welch welch;
  private final @Nullable Spikes spikes;
  private final @Nullable FieldPotential field;
  private final MinMax fieldTrace;
  private final Welch fieldWelch = Welch.resolving(FieldPotential.RATE_HZ, 1);

  ChannelStudy(int rateHz, ScopeSettings settings) {
    this.settings = settings;
    filter = Scope.filter(rateHz, settings);
    average =
        new TriggeredAverage(
            rateHz,
            (int) Math.round(settings.beforeMs() * rateHz / 1000),
            Math.max(2, settings.afterMs() * rateHz / 1000),
            settings.level());
    welch = Welch.resolving(rateHz, 1);
    fieldTrace = new MinMax(Math.round(settings.seconds() * FieldPotential.RATE_HZ), Scope.COLUMNS);
    boolean wide = rateHz >= Spikes.LEAST_RATE_HZ;
    spikes = wide ? new Spikes(rateHz) : null;
    field =
        wide
            ? new FieldPotential(
                rateHz,
                value -> {
                  fieldTrace.add(value);
                  fieldWelch.add(value);
                })
            : null;
  }

  void add(double sample, double trigger) {
    double filtered = filter.next(sample);
    average.add(filtered, trigger);
    welch.add(filtered);
    if (spikes != null && field != null) {
      spikes.add(sample);
      field.add(sample);
    }
  }

  Picture picture(List<MinMax.Columns> traces) {
    return new Picture(
        settings,
        traces,
        average.mean(),
        average.sweeps(),
        welch.spectrum(),
        spikes == null
            ? null
            : new Picture.Wideband(
                spikes.snippets(), spikes.count(), fieldTrace.columns(), fieldWelch.spectrum()));
  }
}
