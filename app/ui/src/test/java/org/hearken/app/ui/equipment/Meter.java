package org.hearken.app.ui.equipment;

import java.time.LocalDate;
import java.util.Map;
import java.util.function.BiConsumer;

/** Stands in for the player and the operator at the meter. */
final class Meter {
  static final BiConsumer<String, Runnable> UNASKED =
      (question, yes) -> {
        throw new AssertionError("Asked: " + question);
      };

  private Meter() {}

  static void read(CalibrationViewModel model, Signal.Metered signal, String shown) {
    model.play(signal).orElseThrow().sounded().run();
    model.reading(signal).set(shown);
  }

  /** Saves readings that nothing can vouch for, and that therefore take a second measurement. */
  static void saveNew(CalibrationViewModel model, Map<Signal.Metered, Integer> db, LocalDate day) {
    db.forEach((signal, shown) -> read(model, signal, shown.toString()));
    model.save(day, UNASKED);
    db.forEach((signal, shown) -> read(model, signal, String.valueOf(shown - 6)));
    model.save(day, UNASKED);
  }
}
