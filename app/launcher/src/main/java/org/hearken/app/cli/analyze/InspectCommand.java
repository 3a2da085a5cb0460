package org.hearken.app.cli.analyze;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.app.cli.terminal.Failure;
import org.hearken.app.cli.terminal.Output;
import org.hearken.app.offline.Contents;
import org.hearken.app.offline.SignalCheck;
import org.jetbrains.annotations.ApiStatus;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code hearken inspect}. */
@Command(
    name = "inspect",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Lists a recording's channels and events, and checks for interference.")
@ApiStatus.Internal
public final class InspectCommand implements Callable<Integer> {
  private static final Logger LOG = LoggerFactory.getLogger(InspectCommand.class);

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "EDF, BDF, BrainVision, WAV, OpenBCI or CSV recordings.")
  List<String> files = new ArrayList<>();

  @Mixin final ReadFlags reading = new ReadFlags();

  @Mixin final Output output = new Output();

  @Override
  public Integer call() {
    ReadOptions options = reading.options();
    int exit = 0;
    for (String file : files) {
      try (Recording recording = Recordings.open(Path.of(file), options)) {
        inspect(file, recording);
      } catch (IOException | RuntimeException e) {
        // Whatever one file does, the rest of the batch goes on.
        LOG.debug("A file could not be inspected", e);
        String cause = Failure.oneLine(Failure.cause(e));
        output.json(new AnalyzeCommand.ErrorJson(file, cause));
        output.error(file + ": " + cause);
        exit = Failure.BAD_INPUT;
      }
    }
    return exit;
  }

  private void inspect(String file, Recording recording) throws IOException {
    Contents contents = Contents.of(recording);
    List<SignalCheck> checks = SignalCheck.of(recording);
    if (output.wantsJson()) {
      output.json(InspectionJson.of(file, contents, FindingJson.of(checks)));
      return;
    }
    output.line(file);
    ContentsText.of(contents).forEach(line -> output.line("  " + line));
    InterferenceText.of(checks).forEach(line -> output.line("  " + line));
  }
}
