package org.hearken.app.selftest;

import java.util.List;
import java.util.Optional;

/**
 * What one step found.
 *
 * @param problem why it has no figures; empty if it has
 */
public record StepOutcome(
    TestStep step, List<Check> checks, Optional<Graph> graph, String problem) {
  public static StepOutcome notRun(TestStep step) {
    return incomplete(step, Words.of("notRun"));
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
    return problem.isEmpty()
        ? checks.stream()
            .filter(check -> check.verdict() == TestVerdict.FAILED)
            .map(Check::remedy)
            .toList()
        : List.of(problem);
  }
}
