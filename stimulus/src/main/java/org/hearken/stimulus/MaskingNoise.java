package org.hearken.stimulus;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Third-octave noise, whose level is that of the loudest tone at its centre that it hides. */
final class MaskingNoise {
  private static final double HALF_BAND = Math.pow(2, 1.0 / 6);
  private static final int LOOP_SECONDS = 2;

  /** Shared by all renderers, since flattening a noise takes far longer than scaling it. */
  private static final Map<Band, double[]> LOOPS = new ConcurrentHashMap<>();

  private record Band(int rateHz, int hz) {}

  private MaskingNoise() {}

  /** One loop, which hides a tone played at {@code tone} through the same earphone. */
  static float[] render(int rateHz, int hz, DbFs tone) {
    double[] loop = LOOPS.computeIfAbsent(new Band(rateHz, hz), MaskingNoise::loop);
    return Samples.atLevel(loop, new DbFs(tone.value() + aboveToneDb(hz)), hz + " Hz");
  }

  private static double[] loop(Band band) {
    double highHz = Math.min(band.hz() * HALF_BAND, ToneBurst.highestHz(band.rateHz()));
    return BandNoise.render(
        band.rateHz(), LOOP_SECONDS * band.rateHz(), band.hz() / HALF_BAND, highHz);
  }

  /** The customary allowances for third-octave noise. */
  private static double aboveToneDb(int hz) {
    if (hz <= 500) {
      return 4;
    }
    return hz <= 3000 ? 6 : 5;
  }
}
