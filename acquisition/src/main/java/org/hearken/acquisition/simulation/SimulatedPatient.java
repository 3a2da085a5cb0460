package org.hearken.acquisition.simulation;

import java.util.Optional;
import java.util.SplittableRandom;

/**
 * An awake patient with a known audiogram, who measures each sound from the PCM and answers those
 * above threshold. A full-scale sine is 100 dB HL through an earphone or the bone vibrator, and 100
 * dB SPL from the loudspeaker. Drive it either by {@link #listen}, or by {@link #hear} and {@link
 * #eeg}.
 */
public final class SimulatedPatient implements Subject {
  public static final int EEG_RATE_HZ = 1000;

  private final Head head;
  private final Cortex cortex;
  private final OngoingEeg background;
  private final Hearing leftOutput = new Hearing(Side.LEFT, this::heard);
  private final Hearing rightOutput = new Hearing(Side.RIGHT, this::heard);
  private final ClipHearing clips = new ClipHearing();
  private volatile Fitting fitting = Fitting.of(Fitting.Route.INSERT);
  private long frame;

  /** An adult with the usual response and EEG. */
  public SimulatedPatient(Audiogram audiogram, long seed) {
    this(builder(audiogram, seed));
  }

  /** An adult whose N1-P2 grows to {@code responseUv}, over {@code backgroundUv} RMS of EEG. */
  public SimulatedPatient(Audiogram audiogram, double responseUv, double backgroundUv, long seed) {
    this(builder(audiogram, seed).responseUv(responseUv).backgroundUv(backgroundUv));
  }

  SimulatedPatient(PatientBuilder traits) {
    SplittableRandom random = traits.random();
    head = traits.head();
    background = traits.background(random.split());
    cortex = traits.cortex(random);
  }

  /** The audiogram is by air, and is where the response vanishes. */
  public static PatientBuilder builder(Audiogram audiogram, long seed) {
    return new PatientBuilder(audiogram, seed);
  }

  /** May be called from any thread. A patient starts with insert earphones. */
  public void setFitting(Fitting fitting) {
    this.fitting = fitting;
  }

  @Override
  public void listen(short[] left, short[] right, int frames, double[] eegUv) {
    leftOutput.accept(left, frames);
    rightOutput.accept(right, frames);
    live(eegUv, frames, RATE_HZ);
  }

  /**
   * Hears one burst at 16 kHz, before {@link #eeg} has passed its onset. Silence is zeros. A masker
   * fills its output from the first sample, and leads the burst by at least 8 ms.
   *
   * @param atSeconds when the first sample, lead included, plays on the clock of {@link #eeg}
   */
  public void hear(short[] left, short[] right, double atSeconds) {
    Optional<Band> leftNoise = clips.steady(left, right);
    Optional<Band> rightNoise = clips.steady(right, left);
    if (leftNoise.isEmpty()) {
      clips.burst(Side.LEFT, left, atSeconds).ifPresent(sound -> sense(sound, rightNoise));
    }
    if (rightNoise.isEmpty()) {
      clips.burst(Side.RIGHT, right, atSeconds).ifPresent(sound -> sense(sound, leftNoise));
    }
  }

  /** Fills the next {@code count} samples at 1 kHz. The first ever is at 0 seconds. */
  public void eeg(double[] uv, int count) {
    live(uv, count, EEG_RATE_HZ);
  }

  private void live(double[] uv, int count, int rateHz) {
    background.fill(uv, count, rateHz);
    cortex.addTo(uv, count, (double) frame / RATE_HZ, rateHz);
    frame += (long) count * (RATE_HZ / rateHz);
  }

  private void heard(HeardSound sound) {
    sense(sound, (sound.side() == Side.LEFT ? rightOutput : leftOutput).steady());
  }

  private void sense(HeardSound sound, Optional<Band> masker) {
    cortex.sense(sound, head.sensation(sound, masker, fitting));
  }
}
