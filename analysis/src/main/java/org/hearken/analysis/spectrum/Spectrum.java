package org.hearken.analysis.spectrum;

import java.util.Arrays;

/** A one-sided power spectral density, in the signal's unit squared per hertz, from 0 Hz up. */
public final class Spectrum {
  private final double binHz;
  private final double[] density;
  private final long segments;

  Spectrum(double binHz, double[] density, long segments) {
    this.binHz = binHz;
    this.density = density;
    this.segments = segments;
  }

  public int bins() {
    return density.length;
  }

  public double binHz() {
    return binHz;
  }

  public double hz(int bin) {
    return bin * binHz;
  }

  /** The nearest bin that exists. */
  public int bin(double hz) {
    return (int) Math.max(0, Math.min(density.length - 1, Math.round(hz / binHz)));
  }

  public double density(int bin) {
    return density[bin];
  }

  /** How many segments were averaged; with none, every density is zero. */
  public long segments() {
    return segments;
  }

  /** The RMS of everything from the bin nearest one frequency to the bin nearest the other. */
  public double rms(double fromHz, double toHz) {
    return Math.sqrt(Arrays.stream(density, bin(fromHz), bin(toHz) + 1).sum() * binHz);
  }

  /** The density of the floor between two frequencies, which a few narrow lines do not raise. */
  public double medianDensity(double fromHz, double toHz) {
    double[] band = Arrays.copyOfRange(density, bin(fromHz), bin(toHz) + 1);
    Arrays.sort(band);
    return band[band.length / 2];
  }
}
