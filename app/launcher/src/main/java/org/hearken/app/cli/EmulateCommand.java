package org.hearken.app.cli;

import java.util.Locale;
import java.util.Map;
import java.util.Stack;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** Stands in for a device, so that any program can be tried against it. */
@Command(
    name = "emulate",
    description = "Runs a device emulator, on this computer only.",
    synopsisSubcommandLabel = "KIND",
    commandListHeading = "Kinds:%n",
    preprocessor = EmulateCommand.KindFirst.class,
    subcommands = {
      EmulateCc3200.class,
      EmulateCyton.class,
      EmulateEsp32.class,
      EmulateMica2.class,
      EmulateHermes.class
    })
final class EmulateCommand implements Callable<Integer> {
  private static final String KINDS = "cc3200, cyton, esp32, mica2 or hermesd";

  @Override
  public Integer call() {
    throw new BadInputException("say which device to emulate: " + KINDS);
  }

  /** Lets the kind stand anywhere among its options, in either case. */
  static final class KindFirst implements IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete") // picocli's type.
    public boolean preprocess(
        Stack<String> args, CommandSpec command, ArgSpec option, Map<String, Object> info) {
      for (int i = args.size() - 1; i >= 0; i--) {
        String word = args.get(i).toLowerCase(Locale.ROOT);
        if (command.subcommands().containsKey(word)) {
          args.remove(i);
          args.push(word);
          return false;
        }
      }
      if (!args.isEmpty() && !args.peek().startsWith("-")) {
        throw new CommandLine.ParameterException(
            command.commandLine(), "there is no emulator \"" + args.peek() + "\"; use " + KINDS);
      }
      return false;
    }
  }
}
