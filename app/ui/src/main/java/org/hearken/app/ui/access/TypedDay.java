package org.hearken.app.ui.access;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Clears a mistyped day. A date picker would throw, and an uncaught error stops the sound. */
final class TypedDay extends StringConverter<LocalDate> {
  private final StringConverter<LocalDate> usual;

  TypedDay(StringConverter<LocalDate> usual) {
    this.usual = usual;
  }

  @Override
  public String toString(@Nullable LocalDate day) {
    return day == null ? "" : usual.toString(day);
  }

  @Override
  public @Nullable LocalDate fromString(String text) {
    try {
      return usual.fromString(text);
    } catch (DateTimeParseException e) {
      return null;
    }
  }
}
