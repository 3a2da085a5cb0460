package org.hearken.app.cli.emulate;

import java.io.IOException;
import java.net.BindException;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.hearken.acquisition.UnitMode;
import org.hearken.acquisition.Wiring;
import org.hearken.acquisition.cc3200.Cc3200Emulator;
import org.hearken.acquisition.cc3200.Tally;
import org.hearken.acquisition.simulation.Amplifier;
import org.hearken.app.cli.terminal.BadInputException;
import org.hearken.app.cli.terminal.Failure;
import org.hearken.app.cli.terminal.Output;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hearken emulate cc3200}. */
@Command(
    name = "cc3200",
    description = "The CC3200 unit with a simulated patient, over UDP.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class EmulateCc3200 implements Callable<Integer> {

  record Ready(String event, String kind, String host, int port, int sendTo, String device) {}

  record Ended(String event, Tally tally) {}

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The UDP port to listen on; 0 for any free one. Default 5050.")
  private int port = 5050;

  @Option(
      names = "--send-to",
      paramLabel = "PORT",
      description = "The port to send to until a datagram comes from another. Default 5001.")
  private int sendTo = 5001;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "End after N emulated seconds. Default: run until Ctrl-C.")
  private @Nullable Double seconds;

  @Option(names = "--speed", paramLabel = "X", description = "Times real time. Default 1.")
  private double speed = 1;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds all that is random. Default 1.")
  private long seed = 1;

  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description = "The unit's switch: record (default) or impedance.")
  private UnitMode mode = UnitMode.RECORD;

  @Option(
      names = "--impedances",
      paramLabel = "KOHM",
      split = ",",
      description = "The active and the reference electrode. Default 3,3.5.")
  private double @Nullable [] impedancesKOhm;

  @Option(names = "--wiring", paramLabel = "KIND", description = "loopback (default) or marker.")
  private Wiring wiring = Wiring.LOOPBACK;

  @Option(
      names = "--marker-ear",
      paramLabel = "EAR",
      description = "The ear that the marker wiring's one earphone is in: right (default) or left.")
  private FittingOptions.@Nullable Side markerEar;

  @Mixin private final SubjectOptions subject = new SubjectOptions();
  @Mixin private final FaultOptions faults = new FaultOptions();
  @Mixin private final AmplifierOptions amplifier = new AmplifierOptions();
  @Mixin private final Output output = new Output();

  @Override
  public Integer call() throws IOException, InterruptedException {
    try (Cc3200Emulator emulator = bind()) {
      String device =
          "cc3200://%s:%s?listen=%s&wiring=%s"
              .formatted(
                  Cc3200Emulator.HOST,
                  emulator.port(),
                  sendTo,
                  wiring.name().toLowerCase(Locale.ROOT));
      output.json(
          new Ready("ready", "cc3200", Cc3200Emulator.HOST, emulator.port(), sendTo, device));
      output.line(
          "Ready: a simulated unit is at " + device + (seconds == null ? " (Ctrl-C ends it)" : ""));
      // Only now, or a script that waits for the line would find stale datagrams piled up.
      emulator.switchOn();
      emulator.awaitEnd();
      report(emulator.tally());
    }
    return 0;
  }

  private Cc3200Emulator bind() throws IOException {
    if (markerEar != null && wiring != Wiring.MARKER) {
      throw new BadInputException("--marker-ear needs --wiring marker");
    }
    if (port == sendTo) {
      throw new BadInputException(
          "--port and --send-to are both " + port + ": the unit would play its own EEG");
    }
    try {
      Cc3200Emulator.Builder builder =
          Cc3200Emulator.builder(subject.subject(seed))
              .port(port)
              .sendTo(sendTo)
              .speed(speed)
              .seed(seed)
              .mode(mode)
              .markerWiring(wiring == Wiring.MARKER)
              .amplifier(amplifier.over(Amplifier.IDEAL))
              .faults(faults.link())
              .interference(faults.interference());
      if (seconds != null) {
        builder.seconds(seconds);
      }
      if (impedancesKOhm != null) {
        StreamOptions.requirePair(impedancesKOhm);
        builder.impedances(impedancesKOhm[0], impedancesKOhm[1]);
      }
      Cc3200Emulator emulator = builder.bind();
      emulator.setMarkerEar(markerEar != FittingOptions.Side.LEFT);
      return emulator;
    } catch (IllegalArgumentException e) {
      throw new BadInputException(Failure.cause(e));
    } catch (BindException e) {
      throw new BadInputException(
          "cannot listen on UDP port "
              + port
              + ": "
              + Failure.cause(e)
              + "; choose another with --port");
    }
  }

  private void report(Tally tally) {
    output.json(new Ended("ended", tally));
    output.line(
        String.format(
            Locale.ROOT,
            "Ended after %.1f s. Datagrams to the unit: %d (%d lost); from it: %d (%d lost). Underruns: %d. Overruns: %d.",
            tally.seconds(),
            tally.toBoard(),
            tally.lostToBoard(),
            tally.fromBoard(),
            tally.lostFromBoard(),
            tally.underruns(),
            tally.overruns()));
  }
}
