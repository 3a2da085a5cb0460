package org.hearken.app.cli.emulate;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.hearken.acquisition.mica2.Mica2Address;
import org.hearken.acquisition.mica2.Mica2Emulator;
import org.hearken.acquisition.simulation.TestSignal;
import org.hearken.app.cli.terminal.BadInputException;
import org.hearken.app.cli.terminal.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hearken emulate mica2}. */
@Command(
    name = "mica2",
    description = "MICA2 motes and their base station, on a serial port.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class EmulateMica2 implements Callable<Integer> {
  private static final double PEAK_COUNTS = 50;

  @Parameters(paramLabel = "PORT", arity = "0..1", description = EmulatedPort.HELP)
  private @Nullable String path;

  @Option(names = "--motes", paramLabel = "N", description = "How many motes. Default 1.")
  private int motes = 1;

  @Option(names = "--channels", paramLabel = "N", description = "Each mote's channels. Default 6.")
  private int channels = Mica2Address.MOST_CHANNELS;

  @Mixin private final StreamOptions stream = new StreamOptions();

  @Override
  public Integer call() throws InterruptedException {
    stream.check();
    StreamOptions.within("--motes", motes, 1, Mica2Address.MOST_MOTES);
    StreamOptions.within("--channels", channels, 1, Mica2Address.MOST_CHANNELS);
    try (EmulatedPort port = new EmulatedPort(path)) {
      int rateHz = new Mica2Address(port.pcEnd(), channels, List.of()).rateHz();
      TestSignal signal = new TestSignal(motes * channels, rateHz, PEAK_COUNTS, stream.seed);
      try (Mica2Emulator emulator =
          new Mica2Emulator(port.deviceEnd(), motes, channels, signal, stream.damage())) {
        stream.ready("mica2:" + port.pcEnd() + "?channels=" + channels);
        stream.ended(
            emulator.send(0, stream.packets(Mica2Emulator.PACKETS_PER_SECOND), stream.speed()));
        Thread.sleep(EmulatedPort.DRAIN_MS);
      }
    } catch (IOException e) {
      throw new BadInputException(Failure.cause(e));
    }
    return 0;
  }
}
