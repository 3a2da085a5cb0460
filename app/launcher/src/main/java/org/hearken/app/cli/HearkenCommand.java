package org.hearken.app.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hearken.app.cli.analyze.AnalyzeCommand;
import org.hearken.app.cli.analyze.InspectCommand;
import org.hearken.app.cli.bench.RecordCommand;
import org.hearken.app.cli.bench.SelfTestCommand;
import org.hearken.app.cli.emulate.EmulateCommand;
import org.hearken.app.cli.patients.PatientsCommand;
import org.hearken.app.cli.simulate.SimulateCommand;
import org.hearken.app.cli.terminal.BadInputException;
import org.hearken.app.cli.terminal.Failure;
import org.hearken.app.cli.terminal.Output;
import org.hearken.patients.DataFolders;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The root command, which opens the clinic. */
@Command(
    name = "hearken",
    description = "Records and detects cortical auditory evoked potentials.",
    footer = "%nWith no command, opens the clinic. Not a certified medical device.",
    versionProvider = HearkenCommand.Version.class)
public final class HearkenCommand implements Callable<Integer> {
  private static final List<Class<?>> SUBCOMMANDS =
      List.of(
          // One a line, in the order of the help.
          DemoCommand.class,
          AnalyzeCommand.class,
          InspectCommand.class,
          RecordCommand.class,
          SelfTestCommand.class,
          EmulateCommand.class,
          SimulateCommand.class,
          PatientsCommand.class);

  @Option(names = "--data", paramLabel = "DIR", description = "The clinic's data folder.")
  private @Nullable Path data;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  @CommandLine.Mixin private final Output output = new Output();

  /** Runs one command line, and gives its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      // The menu entry gives no arguments, and need not wait for the parser to be built.
      return args.length == 0 && Desktop.problem().isEmpty()
          ? openClinic(err)
          : parser(out, err, args).execute(args);
    } catch (OutOfMemoryError | LinkageError e) {
      Failure.tell(err, e.toString());
      return Failure.OTHER;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static CommandLine parser(PrintWriter out, PrintWriter err, String... args) {
    // Looking for Groovy would open every jar, and no flag takes a date.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    return withSubcommands(args)
        .setOut(out)
        .setErr(err)
        .setCaseInsensitiveEnumValuesAllowed(true)
        // A recording's name may begin with @.
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(
            (e, given) -> {
              String command = e.getCommandLine().getCommandSpec().qualifiedName();
              Failure.tell(err, e.getMessage() + " (see " + command + " --help)");
              return Failure.BAD_INPUT;
            })
        .setExecutionExceptionHandler((e, command, parsed) -> failed(err, e));
  }

  private static int openClinic(PrintWriter err) {
    try {
      Desktop.open(DataFolders.standard(), false, 1);
      return 0;
    } catch (RuntimeException e) {
      return failed(err, e);
    }
  }

  /**
   * Building every subcommand takes tenths of a second, so one that is named first is built alone.
   */
  private static CommandLine withSubcommands(String... args) {
    CommandLine line = new CommandLine(new HearkenCommand());
    List<Class<?>> wanted = SUBCOMMANDS;
    for (Class<?> each : SUBCOMMANDS) {
      if (args.length > 0 && each.getAnnotation(Command.class).name().equals(args[0])) {
        wanted = List.of(each);
        break;
      }
    }
    wanted.forEach(line::addSubcommand);
    return line;
  }

  private static int failed(PrintWriter err, Exception failure) {
    LoggerFactory.getLogger(HearkenCommand.class).debug("A command failed", failure);
    Failure.tell(err, Failure.cause(failure));
    return failure instanceof BadInputException ? Failure.BAD_INPUT : Failure.OTHER;
  }

  @Override
  public Integer call() {
    if (data != null && Files.exists(data) && !Files.isDirectory(data)) {
      throw new BadInputException(data + ": --data must name a folder");
    }
    Optional<String> problem = Desktop.problem();
    if (problem.isPresent()) {
      output.error(
          "cannot open the clinic. "
              + problem.get()
              + " \"hearken --help\" lists the commands that need no window.");
      return Failure.OTHER;
    }
    Desktop.open(data == null ? DataFolders.standard() : data, false, 1);
    return 0;
  }

  /** The version in the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = HearkenCommand.class.getPackage().getImplementationVersion();
      return new String[] {"Hearken " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
