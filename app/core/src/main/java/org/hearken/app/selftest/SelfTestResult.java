package org.hearken.app.selftest;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.hearken.app.session.DeviceChoice;
import org.hearken.stimulus.text.Messages;

/** A unit's self-test, with an outcome for every step. */
public record SelfTestResult(
    DeviceChoice device, Instant at, BenchSetup setup, List<StepOutcome> outcomes) {
  /** Steps that are missing count as not run, so a part of the test never passes as the whole. */
  public SelfTestResult {
    List<StepOutcome> given = outcomes;
    outcomes =
        Arrays.stream(TestStep.values())
            .map(
                step ->
                    given.stream()
                        .filter(one -> one.step() == step)
                        .findFirst()
                        .orElse(StepOutcome.notRun(step)))
            .toList();
  }

  public TestVerdict verdict() {
    return TestVerdict.worst(outcomes.stream().map(StepOutcome::verdict));
  }

  public String summary() {
    return Messages.of("summary." + verdict().name());
  }
}
