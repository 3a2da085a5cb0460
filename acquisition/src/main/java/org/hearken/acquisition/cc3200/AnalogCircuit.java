package org.hearken.acquisition.cc3200;

import java.nio.ByteBuffer;
import java.util.SplittableRandom;
import org.hearken.acquisition.ImpedanceDivider;
import org.hearken.acquisition.UnitMode;
import org.hearken.acquisition.simulation.Range;
import org.hearken.acquisition.simulation.Subject;

/** What lies between the board's outputs and its inputs: mode switch, patient and amplifier. */
final class AnalogCircuit {
  static final int FRAMES = PlayRing.DMA_BYTES / 4;
  private static final double COUNTS_PER_UV = 32_768 / 413.2;
  private static final double BIAS_COUNTS = 1200;
  private static final double EEG_NOISE_COUNTS = 3;
  private static final double RETURN_NOISE_COUNTS = 2;
  private static final int DITHER_COUNTS = 1;

  private record Gains(double active, double reference) {}

  private volatile Subject subject;
  private final SplittableRandom random;
  private final short[] left = new short[FRAMES];
  private final short[] right = new short[FRAMES];
  private final short[] silence = new short[FRAMES];
  private final double[] eegUv = new double[FRAMES];
  private volatile UnitMode mode = UnitMode.RECORD;
  private volatile Gains gains = gains(0, 0);
  private boolean markerWiring;
  private volatile boolean markerEarRight = true;
  private int loudestRecord;
  private int loudestImpedance;
  private long soundFrames;

  AnalogCircuit(Subject subject, SplittableRandom random) {
    this.subject = subject;
    this.random = random;
  }

  /** Plays one DMA block, and appends what the two inputs took in meanwhile. */
  void convert(ByteBuffer played, ByteBuffer recorded) {
    int loudest = 0;
    for (int i = 0; i < FRAMES; i++) {
      left[i] = played.getShort(4 * i);
      right[i] = played.getShort(4 * i + 2);
      int size = Math.max(Math.abs(left[i]), Math.abs(right[i]));
      loudest = Math.max(loudest, size);
      soundFrames += size > DITHER_COUNTS ? 1 : 0;
    }
    if (mode == UnitMode.RECORD) {
      loudestRecord = Math.max(loudestRecord, loudest);
      record(recorded);
    } else {
      loudestImpedance = Math.max(loudestImpedance, loudest);
      driveGround(recorded);
    }
  }

  private void record(ByteBuffer recorded) {
    if (!markerWiring) {
      subject.listen(left, right, FRAMES, eegUv);
    } else if (markerEarRight) {
      subject.listen(silence, left, FRAMES, eegUv);
    } else {
      subject.listen(left, silence, FRAMES, eegUv);
    }
    for (int i = 0; i < FRAMES; i++) {
      recorded.putShort(sample(BIAS_COUNTS + eegUv[i] * COUNTS_PER_UV, EEG_NOISE_COUNTS));
      recorded.putShort(sample(markerWiring ? right[i] : left[i] + right[i], RETURN_NOISE_COUNTS));
    }
  }

  private void driveGround(ByteBuffer recorded) {
    subject.listen(silence, silence, FRAMES, eegUv);
    Gains now = gains;
    for (int i = 0; i < FRAMES; i++) {
      double drive = (left[i] + right[i]) / 2.0;
      recorded.putShort(sample(drive * now.active(), RETURN_NOISE_COUNTS));
      recorded.putShort(sample(drive * now.reference(), RETURN_NOISE_COUNTS));
    }
  }

  private short sample(double counts, double noiseCounts) {
    long noisy = Math.round(counts + noiseCounts * random.nextGaussian());
    return (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, noisy));
  }

  void plugIn(Subject other) {
    subject = other;
  }

  void setMode(UnitMode mode) {
    this.mode = mode;
  }

  void setMarkerWiring(boolean markerWiring) {
    this.markerWiring = markerWiring;
  }

  void setMarkerEar(boolean right) {
    markerEarRight = right;
  }

  void setImpedances(double activeKOhm, double referenceKOhm) {
    gains = gains(activeKOhm, referenceKOhm);
  }

  int loudestCounts(UnitMode inMode) {
    return inMode == UnitMode.RECORD ? loudestRecord : loudestImpedance;
  }

  long soundFrames() {
    return soundFrames;
  }

  private static Gains gains(double activeKOhm, double referenceKOhm) {
    return new Gains(gain(activeKOhm), gain(referenceKOhm));
  }

  /** An infinite impedance is an electrode that has come off. */
  private static double gain(double kOhm) {
    return ImpedanceDivider.NOMINAL.gain(
        Range.require("An impedance (kOhm)", kOhm, 0, Double.POSITIVE_INFINITY));
  }
}
