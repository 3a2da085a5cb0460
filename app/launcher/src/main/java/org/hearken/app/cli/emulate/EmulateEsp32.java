package org.hearken.app.cli.emulate;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.hearken.acquisition.esp32.Esp32Address;
import org.hearken.acquisition.esp32.Esp32Emulator;
import org.hearken.acquisition.esp32.Esp32Wire;
import org.hearken.acquisition.simulation.TestSignal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hearken emulate esp32}. */
@Command(
    name = "esp32",
    description = "An ESP32 with an RHD2132, over UDP. Start the receiver first.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class EmulateEsp32 implements Callable<Integer> {
  private static final double PEAK_UV = 50;

  enum Coding {
    OFFSET,
    SIGNED
  }

  enum Endian {
    LITTLE,
    BIG
  }

  @Option(
      names = "--send-to",
      paramLabel = "PORT",
      description = "The port to send to. Default 3333.")
  private int sendTo = Esp32Address.USUAL_PORT;

  @Option(names = "--datagrams", paramLabel = "N", description = "End after N datagrams.")
  private @Nullable Long datagrams;

  @Option(names = "--coding", paramLabel = "KIND", description = "offset (default) or signed.")
  private Coding coding = Coding.OFFSET;

  @Option(names = "--endian", paramLabel = "KIND", description = "little (default) or big.")
  private Endian endian = Endian.LITTLE;

  @Mixin private final StreamOptions stream = new StreamOptions();

  @Override
  public Integer call() throws IOException {
    stream.check();
    StreamOptions.within("--send-to", sendTo, 1, 65_535);
    long count = stream.packets(Esp32Wire.DATAGRAMS_PER_SECOND);
    if (datagrams != null) {
      StreamOptions.within("--datagrams", datagrams.doubleValue(), 0, 1e12);
      count = Math.min(count, datagrams);
    }
    Esp32Wire wire = new Esp32Wire(coding == Coding.OFFSET, endian == Endian.LITTLE);
    TestSignal signal =
        new TestSignal(
            Esp32Wire.CHANNELS, Esp32Wire.RATE_HZ, PEAK_UV / Esp32Wire.STEP_UV, stream.seed);
    stream.ready(new Esp32Address("127.0.0.1", sendTo, wire).uri());
    stream.ended(
        new Esp32Emulator(wire, signal, stream.damage()).send(sendTo, count, stream.speed()));
    return 0;
  }
}
