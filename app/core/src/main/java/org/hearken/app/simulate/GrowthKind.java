package org.hearken.app.simulate;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.hearken.acquisition.simulation.PatientBuilder;
import org.jetbrains.annotations.ApiStatus;

/**
 * How the responses of made-up patients grow. In each, the size too differs from point to point.
 */
@ApiStatus.Internal
public enum GrowthKind {
  /** A growth constant of 15 to 35 dB at each ear and frequency. */
  SLOW,
  /** 2 to 4 dB wherever there is a loss of over 25 dB, and 22 dB elsewhere. */
  RECRUITING,
  /** Anything from 2 to 35 dB, whatever the threshold. */
  MIXED;

  private static final double IMPAIRED_ABOVE_DB = 25;
  private static final double SIZE_SD_DB = 2;

  public void applyTo(PatientBuilder patient, TrueThresholds truth, long seed) {
    SplittableRandom random = new SplittableRandom(seed).split().split().split();
    DoubleUnaryOperator growth = thresholdDb -> growthDb(thresholdDb, random);
    DoubleUnaryOperator size = thresholdDb -> SIZE_SD_DB * random.nextGaussian();
    patient.growthDb(drawn(truth.right(), growth), drawn(truth.left(), growth));
    patient.responseGainDb(drawn(truth.right(), size), drawn(truth.left(), size));
  }

  private double growthDb(double thresholdDb, SplittableRandom random) {
    return switch (this) {
      case SLOW -> random.nextDouble(15, 35);
      case RECRUITING -> thresholdDb > IMPAIRED_ABOVE_DB ? random.nextDouble(2, 4) : 22;
      case MIXED -> Math.exp(random.nextDouble(Math.log(2), Math.log(35)));
    };
  }

  private static Map<Integer, Double> drawn(Map<Integer, Double> ear, DoubleUnaryOperator draw) {
    Map<Integer, Double> values = new TreeMap<>(ear);
    values.replaceAll((hz, thresholdDb) -> draw.applyAsDouble(thresholdDb));
    return values;
  }
}
