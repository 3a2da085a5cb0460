package org.hearken.app.cli.terminal;

import java.io.PrintWriter;
import org.jetbrains.annotations.ApiStatus;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command's output, as a mixin: results on standard output, all else on standard error. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
@ApiStatus.Internal
public final class Output {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--json", description = "Print one JSON object a line.")
  private boolean json;

  public boolean wantsJson() {
    return json;
  }

  /** Prints a result as one line of JSON; without --json, nothing. */
  public void json(Object result) {
    if (json) {
      print(command.commandLine().getOut(), JsonLine.of(result));
    }
  }

  /** Prints a line for people: on standard output or, with --json, on standard error. */
  public void line(String text) {
    print(json ? command.commandLine().getErr() : command.commandLine().getOut(), text);
  }

  /** Prints on standard error. */
  public void progress(String text) {
    print(command.commandLine().getErr(), text);
  }

  /** Tells of a failure after which the command goes on. */
  public void error(String message) {
    Failure.tell(command.commandLine().getErr(), message);
  }

  private static void print(PrintWriter to, String text) {
    to.println(text);
    to.flush();
  }
}
