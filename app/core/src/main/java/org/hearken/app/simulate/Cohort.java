package org.hearken.app.simulate;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/** Made-up hearing losses at 0.5, 1, 2 and 4 kHz, each drawn from a seed. */
public enum Cohort {
  /** The four kinds below in turn. */
  MIXED,
  /** 0 to 70 dB. */
  FLAT,
  /** From 5 to 35 dB at 500 Hz, falling 8 to 18 dB an octave. */
  SLOPING,
  /** 0 to 30 dB, and 25 to 50 dB worse at one of 1, 2 and 4 kHz. */
  NOTCHED,
  /** 0 to 20 dB in one ear. The other has 50 to 80 dB or, one time in four, no hearing. */
  ONE_SIDED;

  private static final List<Integer> FREQUENCIES_HZ = List.of(500, 1000, 2000, 4000);
  private static final List<Cohort> KINDS = List.of(FLAT, SLOPING, NOTCHED, ONE_SIDED);
  private static final double SCATTER_DB = 5;
  private static final double WORST_HEARING_DB = 85;
  private static final double DEAD_DB = 130;

  public TrueThresholds draw(long seed) {
    SplittableRandom random = new SplittableRandom(seed).split().split();
    return switch (this) {
      case MIXED -> KINDS.get(Math.floorMod(seed, KINDS.size())).draw(seed);
      case FLAT -> {
        double db = random.nextDouble(0, 70);
        yield alike(random, octave -> db);
      }
      case SLOPING -> {
        double db = random.nextDouble(5, 35);
        double slope = random.nextDouble(8, 18);
        yield alike(random, octave -> db + slope * octave);
      }
      case NOTCHED -> {
        double db = random.nextDouble(0, 30);
        double depth = random.nextDouble(25, 50);
        int at = random.nextInt(1, FREQUENCIES_HZ.size());
        yield alike(random, octave -> db + (octave == at ? depth : 0));
      }
      case ONE_SIDED -> oneSided(random);
    };
  }

  private static TrueThresholds oneSided(SplittableRandom random) {
    double goodDb = random.nextDouble(0, 20);
    double poorDb = random.nextDouble(50, 80);
    Map<Integer, Double> good = ear(random, octave -> goodDb);
    Map<Integer, Double> poor = ear(random, octave -> poorDb);
    if (random.nextInt(4) == 0) {
      poor.replaceAll((hz, db) -> DEAD_DB);
    }
    return random.nextBoolean() ? new TrueThresholds(good, poor) : new TrueThresholds(poor, good);
  }

  private static TrueThresholds alike(SplittableRandom random, IntToDoubleFunction shape) {
    return new TrueThresholds(ear(random, shape), ear(random, shape));
  }

  private static Map<Integer, Double> ear(SplittableRandom random, IntToDoubleFunction shape) {
    Map<Integer, Double> ear = new TreeMap<>();
    for (int octave = 0; octave < FREQUENCIES_HZ.size(); octave++) {
      double db = shape.applyAsDouble(octave) + SCATTER_DB * random.nextGaussian();
      ear.put(FREQUENCIES_HZ.get(octave), Math.max(0, Math.min(WORST_HEARING_DB, db)));
    }
    return ear;
  }
}
