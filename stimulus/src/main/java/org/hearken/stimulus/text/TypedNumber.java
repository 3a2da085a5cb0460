package org.hearken.stimulus.text;

import java.util.Optional;
import org.jetbrains.annotations.ApiStatus;

/**
 * A number as a person types it, in any locale. Each answer is empty for text that is no number, is
 * out of range, or could be read in two ways: nothing is guessed, and nothing is moved into range.
 */
@ApiStatus.Internal
public final class TypedNumber {
  private TypedNumber() {}

  /** With no decimals or separators: a lenient parser would read "6,5" as 65. */
  public static Optional<Integer> whole(String typed, int least, int most) {
    return read(typed, "", least, most).map(Double::intValue);
  }

  /** A point or a comma marks the decimals, unless the three digits after it could be thousands. */
  public static Optional<Double> decimal(String typed, double least, double most) {
    return read(typed, "([.,](?!\\d{3}$)\\d+)?", least, most);
  }

  /** The same for a figure copied from a file or an instrument, whose point is always decimal. */
  public static Optional<Double> measured(String typed, double least, double most) {
    return read(typed, "\\.\\d+", least, most).or(() -> decimal(typed, least, most));
  }

  private static Optional<Double> read(String typed, String decimals, double least, double most) {
    return Optional.of(typed.strip().replace('−', '-'))
        .filter(text -> text.matches("[-+]?\\d+" + decimals))
        .map(text -> Double.valueOf(text.replace(',', '.')))
        .filter(value -> value >= least && value <= most);
  }
}
