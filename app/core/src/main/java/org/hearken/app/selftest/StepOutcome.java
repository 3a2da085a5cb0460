package org.hearken.app.selftest;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hearken.stimulus.text.Messages;

/**
 * What one step found.
 *
 * @param problem why it has no figures; empty if it has
 */
public record StepOutcome(
    TestStep step, List<Check> checks, Optional<Graph> graph, String problem) {
  private static final Set<Quantity> FITTED_TO_SINE =
      Set.of(Quantity.DELAY_MS, Quantity.JITTER_MS, Quantity.AMPLITUDE_UV);

  public static StepOutcome notRun(TestStep step) {
    return incomplete(step, Messages.of("notRun"));
  }

  static StepOutcome incomplete(TestStep step, String problem) {
    return new StepOutcome(step, List.of(), Optional.empty(), problem);
  }

  static StepOutcome measured(TestStep step, Graph graph, Check... checks) {
    return new StepOutcome(step, List.of(checks), Optional.of(graph), "");
  }

  public TestVerdict verdict() {
    return TestVerdict.worst(checks.stream().map(Check::verdict));
  }

  /** The problem, or a remedy for each figure that failed. */
  public List<String> advice() {
    if (!problem.isEmpty()) {
      return List.of(problem);
    }
    List<Check> failed =
        checks.stream().filter(check -> check.verdict() == TestVerdict.FAILED).toList();
    // The delay and sign of a wave that is no sine would send the operator after the wrong fault.
    boolean misshapen = failed.stream().anyMatch(check -> check.quantity() == Quantity.LIKENESS);
    return failed.stream()
        .filter(check -> !misshapen || !FITTED_TO_SINE.contains(check.quantity()))
        .map(Check::remedy)
        .toList();
  }
}
