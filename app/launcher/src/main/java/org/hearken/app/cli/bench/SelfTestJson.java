package org.hearken.app.cli.bench;

import java.util.List;
import java.util.Locale;
import org.hearken.app.selftest.SelfTestResult;
import org.hearken.app.selftest.StepOutcome;

/** A self-test, as {@code --json} prints it. */
record SelfTestJson(String device, boolean simulated, String verdict, List<StepJson> steps) {
  record StepJson(String step, String verdict, List<CheckJson> checks, List<String> advice) {}

  record CheckJson(String name, double value, String limit, String verdict) {}

  static SelfTestJson of(SelfTestResult result) {
    return new SelfTestJson(
        result.device().uri(),
        result.device().simulated(),
        name(result.verdict()),
        result.outcomes().stream().map(SelfTestJson::step).toList());
  }

  private static StepJson step(StepOutcome outcome) {
    return new StepJson(
        name(outcome.step()),
        name(outcome.verdict()),
        outcome.checks().stream()
            .map(
                check ->
                    new CheckJson(
                        name(check.quantity()),
                        check.value(),
                        check.quantity().limit(),
                        name(check.verdict())))
            .toList(),
        outcome.advice());
  }

  private static String name(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
