package org.hearken.app.cli.emulate;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.Callable;
import org.hearken.acquisition.cyton.CytonEmulator;
import org.hearken.acquisition.cyton.EmulatedRoom;
import org.hearken.acquisition.link.LinkDamage;
import org.hearken.acquisition.simulation.Audiogram;
import org.hearken.acquisition.simulation.SimulatedPatient;
import org.hearken.app.cli.terminal.BadInputException;
import org.hearken.app.cli.terminal.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hearken emulate cyton}. */
@Command(
    name = "cyton",
    description = "An OpenBCI Cyton and its dongle, on a serial port.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class EmulateCyton implements Callable<Integer> {
  @Parameters(paramLabel = "PORT", arity = "0..1", description = EmulatedPort.HELP)
  private @Nullable String path;

  @Option(
      names = "--impedances",
      paramLabel = "KOHM",
      split = ",",
      description = "The active and the reference electrode.")
  private double @Nullable [] impedancesKOhm;

  @Option(names = "--lump", paramLabel = "N", description = "Send N packets at a time. Default 1.")
  private int lump = 1;

  @Option(names = "--off", description = "The dongle is plugged in, and the board is off.")
  private boolean off;

  @Mixin private final StreamOptions stream = new StreamOptions();

  @Override
  public Integer call() throws InterruptedException {
    check();
    LinkDamage damage = stream.damage();
    CytonEmulator.Quirks quirks =
        new CytonEmulator.Quirks(damage.loss(), damage.garbage(), lump, stream.seed);
    EmulatedRoom room = new EmulatedRoom(new SimulatedPatient(Audiogram.flat(0, 0), stream.seed));
    try (EmulatedPort port = new EmulatedPort(path);
        CytonEmulator emulator =
            CytonEmulator.start(port.deviceEnd(), room, quirks, stream.speed())) {
      emulator.power(!off);
      if (impedancesKOhm != null) {
        emulator.setImpedances(impedancesKOhm[0], impedancesKOhm[1]);
      }
      stream.ready("cyton:" + port.pcEnd());
      long millis = stream.packets(1000 / stream.speed());
      for (long waited = 0; waited < millis; waited += 100) {
        Thread.sleep(100);
        if (emulator.unplugged()) {
          throw new IOException(port.deviceEnd() + " was unplugged");
        }
      }
      stream.ended(emulator.sent());
    } catch (IOException e) {
      throw new BadInputException(Failure.cause(e));
    }
    return 0;
  }

  private void check() {
    stream.check();
    StreamOptions.within("--lump", lump, 1, 250);
    if (impedancesKOhm != null) {
      StreamOptions.requirePair(impedancesKOhm);
      Arrays.stream(impedancesKOhm)
          .forEach(kOhm -> StreamOptions.within("--impedances", kOhm, 0, 1e6));
    }
  }
}
