package org.hearken.app.ui.review;

import static org.hearken.app.ui.review.ReviewViewModel.TEXT;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.Estimate;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.DbHl;

/** An audiologist's verdict while it is typed. A refusal keeps all that was entered. */
final class OverruleViewModel {
  /** What can be said of a threshold. */
  enum Finding {
    THRESHOLD,
    NO_RESPONSE,
    INCONCLUSIVE
  }

  private static final int LOWEST_DB = -10;
  private static final int HIGHEST_DB = 120;

  final StringProperty reason = new SimpleStringProperty("");
  final ObjectProperty<Finding> finding = new SimpleObjectProperty<>(Finding.THRESHOLD);
  final StringProperty measured = new SimpleStringProperty("");
  final StringProperty corrected = new SimpleStringProperty("");
  final StringProperty loudest = new SimpleStringProperty("");
  final ObjectProperty<Notice.Message> message = new SimpleObjectProperty<>(Notice.Message.NONE);

  /** The corrected value follows the measured one by the correction that it had. */
  void startFrom(Threshold threshold) {
    Threshold.Overruling by = threshold.overruling();
    reason.set(by == null ? "" : by.reason());
    if (threshold.estimate() instanceof Estimate.NoResponse none) {
      loudest.set(Long.toString(Math.round(none.loudest().value())));
    } else if (threshold.estimate() instanceof Estimate.Found found) {
      long correctionDb = Math.round(found.measured().value()) - Math.round(found.correctedDbEhl());
      measured.set(Long.toString(Math.round(found.measured().value())));
      corrected.set(Long.toString(Math.round(found.correctedDbEhl())));
      measured.addListener(
          (unused, old, now) ->
              number(now).ifPresent(db -> corrected.set(Long.toString(db - correctionDb))));
    }
  }

  /** Empty, with a message, while none is given. */
  Optional<String> checkedReason() {
    if (reason.get().isBlank()) {
      message.set(Notice.Message.error(TEXT.get("needReason")));
      return Optional.empty();
    }
    return Optional.of(reason.get().strip());
  }

  /** Empty, with a message, while a level is missing or off the audiogram. */
  Optional<Estimate> checkedEstimate() {
    return switch (finding.get()) {
      case INCONCLUSIVE -> Optional.of(new Estimate.Inconclusive());
      case NO_RESPONSE ->
          level(loudest, "loudestField").map(db -> new Estimate.NoResponse(new DbHl(db)));
      case THRESHOLD ->
          level(measured, "measuredField")
              .flatMap(
                  db ->
                      level(corrected, "correctedField")
                          .map(ehl -> new Estimate.Found(new DbHl(db), ehl, null)));
    };
  }

  private Optional<Integer> level(StringProperty typed, String nameKey) {
    Optional<Integer> db = number(typed.get()).filter(one -> one >= LOWEST_DB && one <= HIGHEST_DB);
    if (db.isEmpty()) {
      message.set(
          Notice.Message.error(TEXT.get("needLevel", TEXT.get(nameKey), LOWEST_DB, HIGHEST_DB)));
    }
    return db;
  }

  private static Optional<Integer> number(String typed) {
    String plain = typed.strip().replace('−', '-');
    return plain.matches("-?[0-9]{1,3}") ? Optional.of(Integer.parseInt(plain)) : Optional.empty();
  }
}
