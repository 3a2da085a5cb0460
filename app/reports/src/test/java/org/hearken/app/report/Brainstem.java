package org.hearken.app.report;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import org.hearken.acquisition.simulation.Subject;
import org.hearken.analysis.Peak;
import org.hearken.analysis.paradigm.Paradigm;
import org.hearken.analysis.paradigm.Paradigm.Band;
import org.hearken.analysis.paradigm.PeakWindows;
import org.hearken.analysis.paradigm.PeakWindows.Window;
import org.hearken.analysis.paradigm.Templates;
import org.hearken.analysis.paradigm.Templates.Shape;
import org.hearken.analysis.paradigm.Templates.Wave;

/** A made-up response that the source knows nothing of: a listener, and the paradigm to find it. */
final class Brainstem implements Subject {
  static final List<Peak> WAVES =
      List.of(new Peak("I", 1.625, 0.3), new Peak("III", 3.75, 0.4), new Peak("V", 5.875, 0.6));

  private static final Shape CREST = new Shape(List.of(new Wave(0, 0.3, 1)));

  static final Paradigm PARADIGM =
      new Paradigm(
          "ABR",
          16_000,
          new Band(30, 3000),
          2,
          20,
          new Paradigm.Bins(1, 0.375, 25),
          new Templates(
              0.375,
              List.of(CREST),
              new Templates.Latencies(5, 8, 0.25, 6, 1, 0.4),
              new Templates.Usual(CREST, 5.6, 4, 12)),
          new PeakWindows(
              List.of(
                  new Window("V", true, 5, 9, 5.6),
                  new Window("III", true, 3, 5, 3.7),
                  new Window("I", true, 1, 2.5, 1.5)),
              5),
          0,
          new Paradigm.Spacing(100, 1000 / 89.1),
          new Paradigm.Needs(new Band(100, 3000), 0.1));

  /** Above the unit's probe, and under the first sample of a 70 dB pip. */
  private static final int HEARD_COUNTS = 50;

  /** The frames at which the right ear heard a sound begin. The left one is deaf. */
  final List<Long> heard = new CopyOnWriteArrayList<>();

  volatile Runnable onFirstSound = () -> {};

  private final SplittableRandom random = new SplittableRandom(1);
  private long frame;
  private long onset = -RATE_HZ;

  @Override
  public void listen(short[] left, short[] right, int frames, double[] eegUv) {
    for (int i = 0; i < frames; i++, frame++) {
      if (Math.abs(right[i]) > HEARD_COUNTS && frame - onset > RATE_HZ / 200) {
        // A tone's own first sample is zero.
        onset = frame - 1;
        heard.add(onset);
        if (heard.size() == 1) {
          onFirstSound.run();
        }
      }
      eegUv[i] = 0.6 * random.nextGaussian();
      for (Peak wave : WAVES) {
        // A Ricker wavelet has no slow part, so the band passes it whole.
        double x = ((frame - onset) * 1000.0 / RATE_HZ - wave.latencyMs()) / 0.3;
        eegUv[i] += Math.abs(x) > 6 ? 0 : wave.amplitudeUv() * (1 - x * x) * Math.exp(-x * x / 2);
      }
    }
  }
}
