package org.hearken.app.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hearken.analysis.Waveform;
import org.hearken.analysis.filters.HighPass;
import org.hearken.analysis.filters.LowPass;
import org.hearken.analysis.paradigm.Paradigm;
import org.jetbrains.annotations.ApiStatus;

/**
 * Narrows the band of a copy of an average, for the eye alone. Neither filter delays it.
 *
 * @param highPassHz zero for none
 * @param lowPassHz zero for none
 */
@ApiStatus.Internal
public record DisplayFilter(double highPassHz, double lowPassHz) {
  public static final DisplayFilter NONE = new DisplayFilter(0, 0);

  /** Two passes of a first-order filter lose 3 dB where one has this share of the corner. */
  private static final double CORNER_OF_ONE_PASS = Math.sqrt(Math.sqrt(2) - 1);

  /** None, and then corners within the band that the analysis has passed. */
  public static List<Double> highPassesHz(Paradigm.Band band) {
    return DoubleStream.of(0, 2, 3, 5)
        .map(times -> times * band.lowHz())
        .filter(hz -> hz < band.highHz() / 3)
        .boxed()
        .toList();
  }

  /** None, and then corners within the band that the analysis has passed. */
  public static List<Double> lowPassesHz(Paradigm.Band band) {
    return DoubleStream.of(0, 4, 3, 2)
        .map(sixths -> Math.rint(sixths * band.highHz() / 6))
        .boxed()
        .toList();
  }

  public Waveform apply(Waveform wave) {
    if (equals(NONE) || wave.uv().isEmpty()) {
      return wave;
    }
    double[] uv = wave.uv().stream().mapToDouble(Double::doubleValue).toArray();
    if (highPassHz > 0 && highPassHz < wave.rateHz() / 2.0) {
      uv = highPassed(uv, wave.rateHz());
    }
    if (lowPassHz > 0 && lowPassHz < wave.rateHz() / 2.0) {
      LowPass filter = new LowPass(lowPassHz, wave.rateHz());
      uv = filter.filter(mirrored(uv, filter.reach()));
    }
    return new Waveform(wave.startMs(), Arrays.stream(uv).boxed().toList(), wave.rateHz());
  }

  /** Forwards and then backwards, so that the two delays cancel. */
  private double[] highPassed(double[] uv, int rateHz) {
    int settling = (int) Math.ceil(2 * rateHz / highPassHz);
    double[] padded = mirrored(uv, settling);
    HighPass forwards = new HighPass(CORNER_OF_ONE_PASS * highPassHz, rateHz);
    HighPass backwards = new HighPass(CORNER_OF_ONE_PASS * highPassHz, rateHz);
    for (int i = 0; i < padded.length; i++) {
      padded[i] = forwards.next(padded[i]);
    }
    for (int i = padded.length - 1; i >= 0; i--) {
      padded[i] = backwards.next(padded[i]);
    }
    return Arrays.copyOfRange(padded, settling, settling + uv.length);
  }

  /** Continued by its mirror image at each end, since a step there would ring like a response. */
  private static double[] mirrored(double[] uv, int extra) {
    double[] padded = new double[uv.length + 2 * extra];
    for (int i = 0; i < padded.length; i++) {
      int at = Math.floorMod(i - extra, 2 * uv.length);
      padded[i] = uv[at < uv.length ? at : 2 * uv.length - 1 - at];
    }
    return padded;
  }
}
