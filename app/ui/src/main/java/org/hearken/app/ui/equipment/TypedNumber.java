package org.hearken.app.ui.equipment;

import java.util.Optional;

/** A reading as it is typed. A point or a comma may mark the decimals: none has thousands. */
final class TypedNumber {
  private TypedNumber() {}

  static Optional<Double> of(String typed) {
    String text = typed.strip().replace(',', '.');
    return text.matches("\\d{1,3}(\\.\\d{1,2})?")
        ? Optional.of(Double.valueOf(text))
        : Optional.empty();
  }
}
