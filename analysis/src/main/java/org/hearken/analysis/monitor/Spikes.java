package org.hearken.analysis.monitor;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Cuts out action potentials as Miranda et al. (2010) do: a second-order 250 Hz high-pass, then a
 * trough beyond three times the RMS, followed by a peak.
 */
public final class Spikes {
  public static final int LEAST_RATE_HZ = 10_000;
  public static final double BEFORE_MS = 0.6;
  private static final double AFTER_MS = 1.2;
  private static final double TIMES_RMS = 3;
  private static final double SETTLE_SECONDS = 0.1;
  private static final int KEPT = 30;

  private final double rateHz;
  private final BandFilter filter;
  private final int before;
  private final double[] recent;
  private final Deque<double[]> snippets = new ArrayDeque<>();
  private double meanSquare;
  private long position;
  private long due = -1;
  private double trough;
  private long count;

  public Spikes(double rateHz) {
    this.rateHz = rateHz;
    filter = new BandFilter(rateHz, 2, 250, 0);
    before = (int) Math.round(BEFORE_MS * rateHz / 1000);
    recent = new double[before + (int) Math.round(AFTER_MS * rateHz / 1000)];
  }

  public void add(double sample) {
    double value = filter.next(sample);
    recent[(int) (position++ % recent.length)] = value;
    if (!Double.isNaN(value)) {
      // The RMS is that of about the last second.
      meanSquare += (value * value - meanSquare) / Math.min((double) position, rateHz);
    }
    boolean crossed =
        value < 0
            && value * value > TIMES_RMS * TIMES_RMS * meanSquare
            && position > SETTLE_SECONDS * rateHz;
    if (due < 0 ? crossed : value < trough) {
      trough = value;
      due = position - 1 - before + recent.length;
    }
    if (position == due) {
      due = -1;
      cut();
    }
  }

  public long count() {
    return count;
  }

  /** The latest, oldest first, each with its trough {@link #BEFORE_MS} in. */
  public List<double[]> snippets() {
    return List.copyOf(snippets);
  }

  private void cut() {
    double[] snippet = new double[recent.length];
    Arrays.setAll(snippet, i -> recent[(int) ((position + i) % recent.length)]);
    double earlier = Arrays.stream(snippet, 0, before).max().orElseThrow();
    double later = Arrays.stream(snippet, before, snippet.length).max().orElseThrow();
    if (later > Math.max(0, earlier)) {
      count++;
      snippets.add(snippet);
      if (snippets.size() > KEPT) {
        snippets.remove();
      }
    }
  }
}
