package org.hearken.app.ui.overrule;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.hearken.app.report.ThresholdWording;
import org.hearken.app.report.Wording;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Threshold;
import org.hearken.patients.ThresholdResult;
import org.hearken.patients.ThresholdResults;
import org.hearken.patients.ThresholdRules;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.LevelLimits;
import org.hearken.stimulus.text.Messages;
import org.hearken.stimulus.text.TypedNumber;

/** An audiologist's estimate of one point while it is typed, and what it would mean. */
final class EstimateViewModel {
  /** What can be said of a threshold. */
  enum Finding {
    AS_SHOWN,
    THRESHOLD,
    AT_MOST,
    NO_RESPONSE,
    INCONCLUSIVE;

    boolean hasLevel() {
      return this != AS_SHOWN && this != INCONCLUSIVE;
    }
  }

  final ObjectProperty<Finding> finding = new SimpleObjectProperty<>(Finding.THRESHOLD);
  final StringProperty level = new SimpleStringProperty("");
  final StringProperty meaning = new SimpleStringProperty("");

  private final AudiogramPoint point;
  private final ThresholdRules rules;
  private final Optional<ThresholdResult> shown;

  EstimateViewModel(SessionRecord record, AudiogramPoint point) {
    this.point = point;
    rules = ThresholdRules.of(record);
    shown = ThresholdResults.at(record, point);
    shown
        .flatMap(ThresholdResult::level)
        .ifPresent(at -> level.set(Long.toString(Math.round(at.value()))));
    finding.set(findings().get(0));
    meaning.bind(Bindings.createStringBinding(this::explain, finding, level));
  }

  /** Keeping the result is an answer only to a conflict. */
  List<Finding> findings() {
    boolean conflict = shown.filter(result -> !result.conflicts().isEmpty()).isPresent();
    return Stream.of(Finding.values())
        .filter(each -> conflict || each != Finding.AS_SHOWN)
        .toList();
  }

  String earlierReason() {
    return shown
        .map(result -> result.threshold().overruling())
        .map(Threshold.Overruling::reason)
        .orElse("");
  }

  String automatic() {
    return shown
        .map(
            result ->
                (Messages.of("automatic", Wording.of(result.threshold().automatic()))
                        + " "
                        + ThresholdWording.onScreen().conflicts(result))
                    .strip())
        .orElse(Messages.of("searching"));
  }

  /** Empty while the level is missing or out of {@link #range}. */
  Optional<Estimate> estimate() {
    return switch (finding.get()) {
      case AS_SHOWN -> shown.map(ThresholdResult::estimate);
      case THRESHOLD -> typed().map(rules::responseAt);
      case AT_MOST -> typed().map(Estimate.Found::noWorseThan);
      case NO_RESPONSE -> typed().map(Estimate.NoResponse::new);
      case INCONCLUSIVE -> Optional.of(new Estimate.Inconclusive());
    };
  }

  String range() {
    return Messages.of("range", LevelLimits.FLOOR.value(), rules.loudest(point).value());
  }

  private Optional<DbHl> typed() {
    return TypedNumber.whole(level.get(), -999, 999)
        .map(DbHl::new)
        .filter(at -> rules.allows(point, at));
  }

  private String explain() {
    String hint = Messages.of("meaning." + finding.get());
    return estimate()
        .map(given -> hint + " " + Messages.of("becomes", Wording.of(given)) + against(given))
        .orElse(hint);
  }

  private String against(Estimate given) {
    return shown
        .map(result -> result.against(given))
        .filter(conflicts -> !conflicts.isEmpty())
        .map(
            conflicts ->
                "\n" + Messages.of("against", ThresholdWording.onScreen().sentences(conflicts)))
        .orElse("");
  }
}
