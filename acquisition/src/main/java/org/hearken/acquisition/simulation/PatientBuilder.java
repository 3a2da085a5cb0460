package org.hearken.acquisition.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A simulated patient's traits. By default: an adult with no air-bone gap, who does not tire. */
public final class PatientBuilder {
  /** A share for {@link #habituation}. It is assumed: no figure was found. */
  public static final double USUAL_HABITUATION = 0.25;

  private static final double ADULT_BACKGROUND_UV = 10;
  private static final double INFANT_BACKGROUND_UV = 20;

  private final Audiogram air;
  private final long seed;
  private Audiogram bone;
  private Audiogram aidGain = Audiogram.flat(0, 0);
  private boolean infant;
  private double responseUv = 12;
  private double responseSigma;
  private Audiogram growthDb = Audiogram.flat(22.3, 22.3);
  private Audiogram responseGainDb = Audiogram.flat(0, 0);
  private double habituation;
  private @Nullable Function<SplittableRandom, OngoingEeg> background;

  PatientBuilder(Audiogram air, long seed) {
    this.air = air;
    this.seed = seed;
    bone = air;
  }

  /** One broad P1 near 200 ms, over twice an adult's EEG. */
  public PatientBuilder infant(boolean infant) {
    this.infant = infant;
    return this;
  }

  /** Thresholds by bone. Any that is worse than that by air is taken to equal it. */
  public PatientBuilder bone(Audiogram bone) {
    this.bone = bone;
    return this;
  }

  /** Linear aids whose gain is half the loss. They are worn when the {@link Fitting} says so. */
  public PatientBuilder hearingAids() {
    aidGain = air.halved();
    return this;
  }

  /** What the response grows to. With 0 the patient has none at all. */
  public PatientBuilder responseUv(double uv) {
    responseUv = Range.require("The response (uV)", uv, 0, 1000);
    return this;
  }

  /** Makes the response's size log-normal from seed to seed, with the given size as its median. */
  public PatientBuilder responseSigma(double sigma) {
    responseSigma = Range.require("The response's sigma", sigma, 0, 2);
    return this;
  }

  /** The level above threshold at which the response has 63 % of its size. */
  public PatientBuilder growthDb(double db) {
    return growthDb(Map.of(1000, db), Map.of(1000, db));
  }

  /** The same for each ear by frequency. A small constant is recruitment. */
  public PatientBuilder growthDb(Map<Integer, Double> right, Map<Integer, Double> left) {
    for (Map<Integer, Double> ear : List.of(right, left)) {
      ear.values().forEach(db -> Range.require("The growth constant (dB)", db, 1, 100));
    }
    growthDb = Audiogram.of(right, left);
    return this;
  }

  /**
   * How much larger than this patient's usual the response is, in dB, for each ear by frequency.
   */
  public PatientBuilder responseGainDb(Map<Integer, Double> right, Map<Integer, Double> left) {
    responseGainDb = Audiogram.of(right, left);
    return this;
  }

  /** The share of the response that is lost when one sound is repeated every 1.5 s. */
  public PatientBuilder habituation(double share) {
    habituation = Range.require("Habituation", share, 0, 1);
    return this;
  }

  /** Synthetic EEG of this RMS. */
  public PatientBuilder backgroundUv(double rmsUv) {
    Range.require("The background EEG (uV)", rmsUv, 0, 1000);
    background = random -> new BackgroundEeg(rmsUv, random);
    return this;
  }

  /** Recorded EEG, looped from a seeded start. The array is shared, and must not change. */
  public PatientBuilder recordedBackground(double[] uv, double rateHz) {
    Range.require("The recorded EEG's rate (Hz)", rateHz, 50, 1e6);
    Range.require("The recorded EEG's length (s)", uv.length / rateHz, 2, 1e6);
    if (!Arrays.stream(uv).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("The recorded EEG holds samples that are not numbers");
    }
    background = random -> new RecordedEeg(uv, rateHz, random);
    return this;
  }

  public SimulatedPatient build() {
    return new SimulatedPatient(this);
  }

  SplittableRandom random() {
    return new SplittableRandom(seed);
  }

  Head head() {
    return new Head(air, bone, aidGain);
  }

  OngoingEeg background(SplittableRandom random) {
    return background != null
        ? background.apply(random)
        : new BackgroundEeg(infant ? INFANT_BACKGROUND_UV : ADULT_BACKGROUND_UV, random);
  }

  Cortex cortex(SplittableRandom random) {
    double size = responseSigma == 0 ? 1 : Math.exp(responseSigma * random.nextGaussian());
    return new Cortex(
        infant,
        new ResponseGrowth(responseUv * size, growthDb, responseGainDb),
        new Habituation(habituation),
        random);
  }
}
