package org.hearken.app.cli.emulate;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.hearken.app.cli.terminal.BadInputException;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a simulated patient hears by air, as a mixin. */
@ApiStatus.Internal
public final class ThresholdOptions {
  private static final Map<Integer, Double> NORMAL_HEARING = Map.of(1000, 0.0);

  @Option(
      names = "--right",
      paramLabel = "HZ:DB,...",
      description = "The right ear's thresholds in dB HL, such as 500:30,1000:35. Default 0 dB HL.")
  private @Nullable String right;

  @Option(names = "--left", paramLabel = "HZ:DB,...", description = "The left ear's, likewise.")
  private @Nullable String left;

  public boolean given() {
    return right != null || left != null;
  }

  public Map<Integer, Double> right() {
    return right == null ? NORMAL_HEARING : parse("--right", right);
  }

  public Map<Integer, Double> left() {
    return left == null ? NORMAL_HEARING : parse("--left", left);
  }

  /** The frequencies that were given for either ear. */
  public Set<Integer> givenHz() {
    Set<Integer> given = new TreeSet<>(right == null ? Set.of() : right().keySet());
    given.addAll(left == null ? Set.of() : left().keySet());
    return given;
  }

  static Map<Integer, Double> parse(String option, String text) {

    Map<Integer, Double> thresholds = new HashMap<>();
    for (String point : text.split(",", -1)) {
      if (!point.strip().matches("\\d{1,9}:-?\\d+(\\.\\d+)?")) {
        throw new BadInputException(
            option + ": \"" + point + "\" is not a frequency and a threshold, such as 500:30");
      }
      String[] parts = point.strip().split(":", -1);
      if (thresholds.put(Integer.valueOf(parts[0]), Double.valueOf(parts[1])) != null) {
        throw new BadInputException(option + " gives " + parts[0] + " Hz twice");
      }
    }
    return thresholds;
  }
}
