package org.hearken.app.cli.emulate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.hearken.acquisition.devices.DeviceProvider;
import org.hearken.acquisition.devices.EmulatedDevice;
import org.hearken.acquisition.link.Threads;
import org.hearken.app.cli.terminal.BadInputException;
import org.hearken.app.cli.terminal.Failure;
import org.hearken.app.cli.terminal.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hearken emulate} for a kind of device that has no flags of its own. */
@Command(sortOptions = false, abbreviateSynopsis = true)
final class EmulateOther implements Callable<Integer> {
  private final DeviceProvider kind;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "End after N seconds. Default: run until Ctrl-C.")
  private double seconds = 1e9;

  @Mixin private final Output output = new Output();

  EmulateOther(DeviceProvider kind) {
    this.kind = kind;
  }

  @Override
  public Integer call() throws IOException {
    StreamOptions.within("--seconds", seconds, 0, 1e9);
    Path folder = Files.createTempDirectory("hearken-emulator");
    folder.toFile().deleteOnExit();
    try (EmulatedDevice emulated = kind.emulator(folder, Integer.MAX_VALUE)) {
      StreamOptions.ready(output, emulated.uri());
      CompletableFuture<IOException> failure = new CompletableFuture<>();
      Thread sender =
          Threads.start(
              "emulator",
              () -> {
                try {
                  emulated.sender().send();
                } catch (IOException e) {
                  failure.complete(e);
                }
              });
      IOException failed =
          failure.completeOnTimeout(null, Math.round(1000 * seconds), TimeUnit.MILLISECONDS).join();
      sender.interrupt();
      if (failed != null) {
        throw new BadInputException(Failure.cause(failed));
      }
    }
    return 0;
  }
}
