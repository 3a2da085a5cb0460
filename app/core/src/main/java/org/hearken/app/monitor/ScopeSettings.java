package org.hearken.app.monitor;

import java.util.List;

/**
 * What to show. Channels are given by their places from 0.
 *
 * @param highPassHz 0 for none, as for {@code lowPassHz}
 * @param studied the channel that is averaged, and searched for spikes
 * @param level in the trigger channel's unit
 * @param afterMs how long a sweep goes on after its trigger; a quarter as much comes before
 * @param reconstructed whether the traces in microvolts are smoothed to ten times their rate
 */
public record ScopeSettings(
    List<Integer> channels,
    double highPassHz,
    double lowPassHz,
    double seconds,
    int studied,
    int trigger,
    double level,
    int afterMs,
    boolean reconstructed) {
  /** As the trigger: a replayed file's markers, whatever their labels, each as a pulse of 1. */
  public static final int MARKERS = -1;

  public double beforeMs() {
    return afterMs / 4.0;
  }
}
