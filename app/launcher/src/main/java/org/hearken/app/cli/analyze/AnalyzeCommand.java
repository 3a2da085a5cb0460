package org.hearken.app.cli.analyze;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hearken.app.cli.terminal.ConditionJson;
import org.hearken.app.cli.terminal.ConditionText;
import org.hearken.app.cli.terminal.Failure;
import org.hearken.app.cli.terminal.Output;
import org.hearken.app.offline.AnalysisRequest;
import org.hearken.app.offline.FileAnalysis;
import org.hearken.app.offline.FileResult;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hearken analyze}. */
@Command(
    name = "analyze",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Averages recordings and detects the response.")
@ApiStatus.Internal
public final class AnalyzeCommand implements Callable<Integer> {

  record FileJson(String file, List<String> warnings, List<ConditionJson> conditions) {}

  record ErrorJson(String file, String error) {}

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "EDF, BDF, BrainVision, WAV, OpenBCI or CSV recordings.")
  List<String> files = new ArrayList<>();

  @Mixin final AnalysisFlags flags = new AnalysisFlags();

  @Option(names = "--report", paramLabel = "FILE.pdf", description = "Also write a report.")
  @Nullable Path report;

  @Mixin final Output output = new Output();

  @Override
  public Integer call() {
    AnalysisRequest request = flags.request();
    BatchReport batch = report == null ? null : new BatchReport(report);
    int exit = 0;
    for (String file : files) {
      Optional<FileResult> result = analyse(file, request);
      if (result.isEmpty()) {
        exit = Failure.BAD_INPUT;
      } else {
        print(file, result.get());
        if (batch != null) {
          batch.add(file, result.get());
        }
      }
    }
    if (batch != null && batch.write()) {
      output.line("Report: " + report);
    }
    return exit;
  }

  private Optional<FileResult> analyse(String file, AnalysisRequest request) {
    try {
      return Optional.of(FileAnalysis.of(Path.of(file), request));
    } catch (IOException | RuntimeException e) {
      // Whatever one file does, the rest of the batch goes on.
      LoggerFactory.getLogger(AnalyzeCommand.class).debug("A file could not be analysed", e);
      String cause = Failure.oneLine(Failure.cause(e));
      output.json(new ErrorJson(file, cause));
      output.error(file + ": " + cause);
      return Optional.empty();
    }
  }

  private void print(String file, FileResult result) {
    if (output.wantsJson()) {
      List<ConditionJson> conditions =
          result.conditions().stream()
              .map(c -> ConditionJson.of(c.label(), c.settings(), c.result()))
              .toList();
      output.json(new FileJson(file, result.warnings(), conditions));
      return;
    }
    output.line(result.simulated() ? file + " (simulated)" : file);
    result.warnings().forEach(warning -> output.line("  Warning: " + Failure.oneLine(warning)));
    for (FileResult.Condition condition : result.conditions()) {
      ConditionText.of(condition.label(), condition.result())
          .forEach(line -> output.line("  " + line));
    }
  }
}
