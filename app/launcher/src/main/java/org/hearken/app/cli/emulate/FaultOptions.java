package org.hearken.app.cli.emulate;

import org.hearken.acquisition.simulation.Interference;
import org.hearken.acquisition.simulation.LinkFaults;
import picocli.CommandLine.Option;

/** What goes wrong on an emulated link and in its EEG, as a mixin. Nothing does by default. */
final class FaultOptions {
  @Option(
      names = "--loss",
      paramLabel = "SHARE",
      description = "The share of datagrams lost each way: 0.01 is one in a hundred.")
  private double loss;

  @Option(names = "--delay-ms", paramLabel = "MS", description = "The link's delay each way.")
  private double delayMs;

  @Option(names = "--jitter-ms", paramLabel = "MS", description = "Up to this much more delay.")
  private double jitterMs;

  @Option(
      names = "--reordering",
      paramLabel = "SHARE",
      description = "The share of datagrams overtaken by the next.")
  private double reordering;

  @Option(names = "--mains-uv", paramLabel = "UV", description = "Mains hum, RMS.")
  private double mainsUv;

  @Option(names = "--mains-hz", paramLabel = "HZ", description = "Its frequency. Default 50.")
  private double mainsHz = 50;

  @Option(names = "--pulses-uv", paramLabel = "UV", description = "Radio pulses at 61 Hz, peak.")
  private double pulsesUv;

  @Option(
      names = "--crosstalk-uv",
      paramLabel = "UV",
      description = "The peak that a 0 dBFS sound leaves in the EEG.")
  private double crosstalkUv;

  @Option(names = "--blinks", paramLabel = "N", description = "Blinks a minute.")
  private double blinksPerMinute;

  LinkFaults link() {
    return new LinkFaults(loss, delayMs, jitterMs, reordering);
  }

  Interference interference() {
    return new Interference(mainsUv, mainsHz, pulsesUv, crosstalkUv, blinksPerMinute);
  }
}
