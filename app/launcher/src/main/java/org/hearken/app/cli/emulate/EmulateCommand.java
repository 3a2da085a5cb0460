package org.hearken.app.cli.emulate;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Stack;
import java.util.concurrent.Callable;
import org.hearken.acquisition.devices.Amplifiers;
import org.hearken.acquisition.devices.DeviceProvider;
import org.hearken.acquisition.devices.FileProvider;
import org.hearken.app.cli.terminal.BadInputException;
import org.hearken.stimulus.text.Messages;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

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
@ApiStatus.Internal
public final class EmulateCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Override
  public Integer call() {
    throw new BadInputException(
        "say which device to emulate: " + kinds(Objects.requireNonNull(spec)));
  }

  private static String kinds(CommandSpec command) {
    return String.join(", ", command.subcommands().keySet()).replaceFirst(", (\\S+)$", " or $1");
  }

  /** Only once this command is run, since no other need load the providers. A file is no device. */
  private static void addOtherKinds(CommandSpec command) {
    CommandLine parent = command.commandLine();
    for (DeviceProvider kind : Amplifiers.providers()) {
      if (!command.subcommands().containsKey(kind.scheme()) && !(kind instanceof FileProvider)) {
        CommandLine added = new CommandLine(new EmulateOther(kind));
        added
            .getCommandSpec()
            .usageMessage()
            .description(Messages.ofPackage(kind.getClass(), "kindChoice"));
        command.addSubcommand(kind.scheme(), added.setOut(parent.getOut()).setErr(parent.getErr()));
      }
    }
  }

  /** Lets the kind stand anywhere among its options, in either case. */
  static final class KindFirst implements IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete") // picocli's type.
    public boolean preprocess(
        Stack<String> args, CommandSpec command, ArgSpec option, Map<String, Object> info) {
      addOtherKinds(command);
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
            command.commandLine(),
            "there is no emulator \"" + args.peek() + "\"; use " + kinds(command));
      }
      return false;
    }
  }
}
