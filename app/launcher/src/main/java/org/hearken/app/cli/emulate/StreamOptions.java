package org.hearken.app.cli.emulate;

import org.hearken.acquisition.link.LinkDamage;
import org.hearken.acquisition.link.Sent;
import org.hearken.acquisition.simulation.Range;
import org.hearken.app.cli.terminal.BadInputException;
import org.hearken.app.cli.terminal.Failure;
import org.hearken.app.cli.terminal.Output;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How long and how well an emulated amplifier streams, and what it then tells, as a mixin. */
final class StreamOptions {
  record Ready(String event, String kind, String device) {}

  record Ended(String event, Sent tally) {}

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "End after N emulated seconds. Default: run until Ctrl-C.")
  @Nullable Double seconds;

  @Option(names = "--speed", paramLabel = "X", description = "Times real time. Default 1.")
  private double speed = 1;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds all that is random. Default 1.")
  long seed = 1;

  @Option(
      names = "--loss",
      paramLabel = "SHARE",
      description = "The share of packets lost: 0.01 is one in a hundred.")
  private double loss;

  @Option(
      names = "--garbage",
      paramLabel = "SHARE",
      description = "The share of packets followed by stray data.")
  private double garbage;

  @Mixin private final Output output = new Output();

  void check() {
    within("--speed", speed, 0.01, 1e6);
    within("--seconds", seconds == null ? 0 : seconds, 0, 1e9);
    within("--loss", loss, 0, 1);
    within("--garbage", garbage, 0, 1);
  }

  static void within(String option, double value, double least, double most) {
    try {
      Range.require(option, value, least, most);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(Failure.cause(e));
    }
  }

  static void requirePair(double[] impedancesKOhm) {
    if (impedancesKOhm.length != 2) {
      throw new BadInputException(
          "--impedances takes two values in kOhm, active then reference, such as 3,3.5");
    }
  }

  double speed() {
    return speed;
  }

  long packets(double perSecond) {
    return seconds == null ? Long.MAX_VALUE : Math.round(seconds * perSecond);
  }

  LinkDamage damage() {
    return new LinkDamage(loss, garbage, seed);
  }

  void ready(String device) {
    ready(output, device);
  }

  static void ready(Output output, String device) {
    output.json(new Ready("ready", device.substring(0, device.indexOf(':')), device));
    output.line("Ready: an emulated device is at " + Failure.oneLine(device));
  }

  void ended(Sent sent) {
    output.json(new Ended("ended", sent));
    output.line(
        "Ended after "
            + sent.packets()
            + " packets, of which "
            + sent.lost()
            + " were lost and "
            + sent.garbage()
            + " followed by garbage.");
  }
}
