package org.hearken.app.cli.emulate;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Callable;
import org.hearken.acquisition.hermesd.HermesEmulator;
import org.hearken.acquisition.hermesd.HermesFrame;
import org.hearken.acquisition.link.Sent;
import org.hearken.acquisition.simulation.TestSignal;
import org.hearken.app.cli.terminal.BadInputException;
import org.hearken.app.cli.terminal.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hearken emulate hermesd}. */
@Command(
    name = "hermesd",
    description = "A HermesD capture, written to a new file or into a pipe.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class EmulateHermes implements Callable<Integer> {
  private static final double PEAK_UV = 50;

  @Parameters(
      paramLabel = "FILE",
      description = "A new file, which needs --seconds and is written at once, or a named pipe.")
  private Path path = Path.of("");

  @Option(
      names = "--start-bit",
      paramLabel = "N",
      description = "Leave out the first N bits, up to 49.")
  private int startBit;

  @Mixin private final StreamOptions stream = new StreamOptions();

  @Override
  public Integer call() {
    stream.check();
    StreamOptions.within("--start-bit", startBit, 0, 49);
    if (Files.isRegularFile(path) || Files.isDirectory(path)) {
      throw new BadInputException(path + ": it already exists, and is never overwritten");
    }
    boolean pipe = Files.exists(path);
    if (!pipe && stream.seconds == null) {
      throw new BadInputException(path + ": a file needs --seconds; each takes 3 MB");
    }
    TestSignal signal =
        new TestSignal(
            HermesFrame.CHANNELS, HermesFrame.RATE_HZ, PEAK_UV / HermesFrame.STEP_UV, stream.seed);
    if (pipe) {
      // Opening a pipe waits for its reader.
      stream.ready("hermesd:" + path);
    }
    Sent sent;
    try (OutputStream out =
        Files.newOutputStream(
            path, pipe ? StandardOpenOption.WRITE : StandardOpenOption.CREATE_NEW)) {
      sent =
          new HermesEmulator(signal, stream.damage(), startBit)
              .send(
                  out,
                  stream.packets(HermesFrame.PER_SECOND),
                  pipe ? stream.speed() : Double.POSITIVE_INFINITY);
    } catch (IOException e) {
      throw new BadInputException(path + ": " + Failure.cause(e));
    }
    if (!pipe) {
      stream.ready("hermesd:" + path);
    }
    stream.ended(sent);
    return 0;
  }
}
