package org.hearken.analysis.loopback;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;

/** Finds a sound in a stretch of loop-back, and checks that all of it was played. */
public final class MatchedFilter {
  /**
   * A tone fits almost as well one cycle on. Leaving the shared clock's grid must therefore gain
   * this much in squared score, which noise alone all but never gives.
   */
  private static final double OFF_GRID_COST = 25;

  /** Room for a real codec's phase and ripple. */
  private static final double UNEXPLAINED_SHARE = 0.1;

  /** Blocks this short are transformed on the calling thread. */
  private static final int FFT_SIZE = 4096;

  private final int packetFrames;
  private final DoubleFFT_1D fft = new DoubleFFT_1D(FFT_SIZE);

  public MatchedFilter(int packetFrames) {
    this.packetFrames = packetFrames;
  }

  /**
   * Finds a sound of either polarity, anywhere.
   *
   * @param sentAt the sound's frame in the output, which says where packets divide it
   */
  public Match find(Stretch stretch, double[] sound, long sentAt) {
    double[] correlation = correlation(stretch, sound);
    int peak = 0;
    for (int i = 1; i < correlation.length; i++) {
      peak = Math.abs(correlation[i]) > Math.abs(correlation[peak]) ? i : peak;
    }
    return match(stretch, sound, sentAt, peak);
  }

  /**
   * Finds a sound whose polarity is known. Output and input share a clock, so it lies a whole
   * number of half packets from where it was expected, unless the samples clearly say otherwise.
   */
  public Match findNear(Stretch stretch, double[] sound, long sentAt, int expected) {
    double[] correlation = correlation(stretch, sound);
    int peak = 0;
    for (int i = 1; i < correlation.length; i++) {
      peak = correlation[i] > correlation[peak] ? i : peak;
    }
    int step = packetFrames / 2;
    int onGrid = expected + Math.round((float) (peak - expected) / step) * step;
    int best = peak;
    double bestSquare = signedSquare(stretch.fit(sound, peak).score()) - OFF_GRID_COST;
    for (int start = onGrid - 4 * step; start <= onGrid + 4 * step; start += step) {
      double square = signedSquare(stretch.fit(sound, start).score());
      if (square > bestSquare) {
        best = start;
        bestSquare = square;
      }
    }
    Match match = match(stretch, sound, sentAt, best);
    // Damage drags the best fit off the grid, so it is on the grid that damage must be looked for.
    boolean dragged =
        (best - expected) % step != 0
            && fitsBetterDamaged(stretch, sound, sentAt, onGrid, match.score());
    return dragged ? new Match(best, match.gain(), match.score(), false) : match;
  }

  private Match match(Stretch stretch, double[] sound, long sentAt, int start) {
    Stretch.Fit fit = stretch.fit(sound, start);
    double explained = fit.score() * fit.score();
    int span = sound.length + 2 * packetFrames;
    double unexplained =
        stretch.excessEnergy(start - packetFrames, start - packetFrames + span) - explained;
    boolean whole =
        unexplained < UNEXPLAINED_SHARE * explained + 6 * Math.sqrt(2.0 * span)
            && !fitsBetterDamaged(stretch, sound, sentAt, start, Math.abs(fit.score()));
    return new Match(start, fit.gain(), Math.abs(fit.score()), whole);
  }

  /** Tries the sound as each of the link's faults would have left it. */
  private boolean fitsBetterDamaged(
      Stretch stretch, double[] sound, long sentAt, int start, double score) {
    int lead = packetFrames + (int) (sentAt % packetFrames);
    // The packets coming back may be cut half a packet from where those going out were.
    return anyFaultFitsBetter(stretch, sound, start, score, lead)
        || anyFaultFitsBetter(stretch, sound, start, score, lead + packetFrames / 2);
  }

  private boolean anyFaultFitsBetter(
      Stretch stretch, double[] sound, int start, double score, int lead) {
    for (double[] damaged : PacketFaults.of(sound, lead, packetFrames)) {
      for (int at = start - packetFrames; at <= start + packetFrames; at += packetFrames / 2) {
        if (Math.abs(stretch.fit(damaged, at - lead).score()) > score) {
          return true;
        }
      }
    }
    return false;
  }

  /** Overlap-save, for each start at which the sound lies within the stretch. */
  private double[] correlation(Stretch stretch, double[] sound) {
    double[] correlation = new double[Math.max(1, stretch.length() - sound.length + 1)];
    for (int part = 0; part < sound.length; part += FFT_SIZE / 2) {
      int length = Math.min(FFT_SIZE / 2, sound.length - part);
      double[] kernel = new double[FFT_SIZE];
      System.arraycopy(sound, part, kernel, 0, length);
      fft.realForward(kernel);
      double[] block = new double[FFT_SIZE];
      for (int from = 0; from < correlation.length; from += FFT_SIZE - length) {
        int first = from + part;
        Arrays.setAll(block, i -> first + i < stretch.length() ? stretch.orZero(first + i) : 0);
        fft.realForward(block);
        timesConjugate(block, kernel);
        fft.realInverse(block, true);
        for (int i = 0; i < FFT_SIZE - length && from + i < correlation.length; i++) {
          correlation[from + i] += block[i];
        }
      }
    }
    return correlation;
  }

  /** In the packed layout the first two values are the real bins at 0 Hz and at half the rate. */
  private static void timesConjugate(double[] a, double[] b) {
    a[0] *= b[0];
    a[1] *= b[1];
    for (int i = 2; i < a.length; i += 2) {
      double real = a[i] * b[i] + a[i + 1] * b[i + 1];
      a[i + 1] = a[i + 1] * b[i] - a[i] * b[i + 1];
      a[i] = real;
    }
  }

  private static double signedSquare(double score) {
    return score * Math.abs(score);
  }
}
