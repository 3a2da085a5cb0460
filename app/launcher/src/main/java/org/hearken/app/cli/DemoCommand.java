package org.hearken.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hearken.app.cli.terminal.BadInputException;
import org.hearken.app.cli.terminal.ConditionJson;
import org.hearken.app.cli.terminal.Failure;
import org.hearken.app.cli.terminal.Output;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.report.SessionReport;
import org.hearken.patients.DataFolders;
import org.hearken.patients.RecordsException;
import org.hearken.patients.SessionRecord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hearken demo}. */
@Command(
    name = "demo",
    sortOptions = false,
    description = "Opens a separate demo clinic with a simulated patient.")
final class DemoCommand implements Callable<Integer> {
  private static final double WINDOW_SPEED = 4;

  record DemoJson(String report, boolean simulated, List<ConditionJson> conditions) {}

  @Option(
      names = "--report",
      paramLabel = "FILE.pdf",
      description = "Run one whole session in the terminal, and write its report.")
  @Nullable Path report;

  @Option(
      names = "--speed",
      paramLabel = "X",
      description = "Times real time. Default: 4 in the window; unlimited in the terminal.")
  @Nullable Double speed;

  @Option(names = "--data", paramLabel = "DIR", description = "The demo clinic's data folder.")
  @Nullable Path data;

  @Mixin final Output output = new Output();

  @Override
  public Integer call() throws IOException {
    if (speed != null && !(speed >= 1)) {
      throw new BadInputException("--speed must be 1 or more, not " + speed);
    }
    Path folder = data == null ? DataFolders.demo() : data;
    if (report == null) {
      Optional<String> problem = Desktop.problem();
      if (problem.isEmpty()) {
        Desktop.open(folder, true, Objects.requireNonNullElse(speed, WINDOW_SPEED));
        return 0;
      }
      output.progress(problem.get() + " Running one whole session in the terminal instead.");
    }
    runSession(folder, report == null ? Path.of("hearken-demo.pdf") : report);
    return 0;
  }

  private void runSession(Path folder, Path pdf) throws IOException {
    Path parent = pdf.toAbsolutePath().getParent();
    if (parent == null || !Files.isDirectory(parent) || Files.isDirectory(pdf)) {
      throw new BadInputException(pdf + ": --report must name a file in a folder that exists");
    }
    try (Clinic clinic =
        Clinic.openDemo(folder, Objects.requireNonNullElse(speed, Double.POSITIVE_INFINITY))) {
      SessionRecord record = new TerminalSession(output).run(clinic);
      SessionReport.write(record, clinic.records().clinicDetails(), pdf);
      output.line("Report: " + pdf.toAbsolutePath());
      List<ConditionJson> conditions =
          record.runs().stream()
              .map(
                  run -> ConditionJson.of(TerminalSession.label(run), run.settings(), run.result()))
              .toList();
      output.json(new DemoJson(pdf.toString(), true, conditions));
    } catch (RecordsException e) {
      throw new BadInputException(Failure.cause(e));
    }
  }
}
