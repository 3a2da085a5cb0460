package org.hearken.app.cli.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.hearken.acquisition.devices.DeviceProvider;
import org.hearken.acquisition.simulation.Amplifier;
import org.hearken.app.cli.emulate.AmplifierOptions;
import org.hearken.app.cli.terminal.BadInputException;
import org.hearken.app.cli.terminal.Failure;
import org.hearken.app.cli.terminal.Output;
import org.hearken.app.protocol.Assets;
import org.hearken.app.report.SelfTestReport;
import org.hearken.app.selftest.BenchSetup;
import org.hearken.app.selftest.Check;
import org.hearken.app.selftest.SelfTest;
import org.hearken.app.selftest.SelfTestResult;
import org.hearken.app.selftest.StepOutcome;
import org.hearken.app.selftest.TestStep;
import org.hearken.app.session.Booth;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.session.SessionException;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hearken selftest}. */
@Command(
    name = "selftest",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Tests a unit's noise, cut-offs, gain and timing. Never connect a patient.")
@ApiStatus.Internal
public final class SelfTestCommand implements Callable<Integer> {
  @Mixin final DeviceOption device = new DeviceOption();

  @Option(names = "--report", paramLabel = "FILE.pdf", description = "Also write a report.")
  @Nullable Path report;

  @Option(
      names = "--steps",
      split = ",",
      paramLabel = "STEP",
      description = "Only these of noise, cut_offs, linearity and artificial_patient.")
  @Nullable List<TestStep> steps;

  @Option(
      names = "--attenuator-uv",
      paramLabel = "UV",
      description = "The attenuator's peak for a full-scale output. Default 400.")
  double attenuatorUv = BenchSetup.STANDARD.attenuatorUv();

  @Option(
      names = "--sweeps",
      paramLabel = "N",
      description = "Tones for the artificial patient. Default 100.")
  int sweeps = BenchSetup.STANDARD.sweeps();

  @Option(
      names = "--no-prompt",
      description = "Do not wait for Enter before each step: its fixture is in place.")
  boolean noPrompt;

  @Mixin final AmplifierOptions amplifier = new AmplifierOptions();
  @Mixin final Output output = new Output();

  @Override
  public Integer call() throws IOException {
    DeviceChoice choice = device.choice();
    check(choice);
    SelfTestResult result;
    try {
      result =
          run(
              choice.simulated() ? DeviceChoice.SIMULATED : choice,
              new BenchSetup(attenuatorUv, sweeps),
              amplifier.over(Amplifier.TYPICAL));
    } catch (SessionException | IllegalArgumentException e) {
      throw new BadInputException(Failure.cause(e));
    }
    output.line((choice.simulated() ? "(simulated) " : "") + result.summary());
    output.json(SelfTestJson.of(result));
    if (report != null) {
      SelfTestReport.write(result, report);
      output.line("Report: " + report);
    }
    return 0;
  }

  private SelfTestResult run(DeviceChoice choice, BenchSetup setup, Amplifier simulated)
      throws IOException {
    List<StepOutcome> outcomes = new ArrayList<>();
    BufferedReader keyboard =
        new BufferedReader(new InputStreamReader(System.in, Charset.defaultCharset()));
    try (Booth booth = Booth.connect(choice, Assets.deviceProfile(), Double.POSITIVE_INFINITY)) {
      SelfTest test = new SelfTest(booth, setup, simulated);
      for (TestStep step : steps == null ? EnumSet.allOf(TestStep.class) : EnumSet.copyOf(steps)) {
        if (!choice.simulated() && !noPrompt && !ready(step, keyboard)) {
          if (outcomes.isEmpty()) {
            throw new BadInputException(
                "nobody pressed Enter; a script gives --steps and --no-prompt");
          }
          break;
        }
        outcomes.add(test.run(step, share -> {}));
        print(outcomes.get(outcomes.size() - 1));
      }
    }
    return new SelfTestResult(choice, Instant.now(), setup, outcomes);
  }

  private boolean ready(TestStep step, BufferedReader keyboard) throws IOException {
    output.progress(
        "Nobody may be wearing the electrodes or the earphones. "
            + step.instruction()
            + " Then press Enter.");
    return keyboard.readLine() != null;
  }

  private void print(StepOutcome outcome) {
    output.line(outcome.step().title() + ": " + outcome.verdict().text());
    for (Check check : outcome.checks()) {
      output.line(
          String.format(
              Locale.ROOT,
              "  %-32s %14s  %-16s %s",
              check.quantity().title(),
              check.text(),
              check.quantity().limit(),
              check.verdict().text()));
    }
    outcome.advice().forEach(advice -> output.line("  " + advice));
  }

  /** Before the test, which takes minutes. */
  private void check(DeviceChoice choice) {
    if (choice.provider().isPresent() && !choice.has(DeviceProvider.Trait.SELF_TEST)) {
      throw new BadInputException(
          device.uri + ": only a " + SelfTest.kinds() + " unit has a self-test");
    }
    if (amplifier.given() && !choice.simulated()) {
      throw new BadInputException("an amplifier's traits can be set only for --device simulated:");
    }
    if (steps != null && steps.isEmpty()) {
      throw new BadInputException("--steps names no step");
    }
    if (report != null) {
      BadInputException.requirePlace(report);
    }
  }
}
