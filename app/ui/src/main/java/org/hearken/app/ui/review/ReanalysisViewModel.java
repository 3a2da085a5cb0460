package org.hearken.app.ui.review;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.DetectorKind;
import org.hearken.app.offline.AnalysisRequest;
import org.hearken.app.offline.SessionReanalysis;
import org.hearken.app.offline.SessionReanalysis.Comparison;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.LongWork;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.Records;
import org.hearken.stimulus.text.Messages;
import org.hearken.stimulus.text.TypedNumber;
import org.jspecify.annotations.Nullable;

/** The other settings, of which an empty one stays as recorded, and the results that they give. */
final class ReanalysisViewModel {
  final ObjectProperty<Optional<AgeGroup>> age = new SimpleObjectProperty<>(Optional.empty());
  final ObjectProperty<Optional<DetectorKind>> detector =
      new SimpleObjectProperty<>(Optional.empty());
  final ObjectProperty<Optional<Boolean>> weighting = new SimpleObjectProperty<>(Optional.empty());
  final StringProperty rejectUv = new SimpleStringProperty("");
  final StringProperty maxSweeps = new SimpleStringProperty("");
  final StringProperty latencyMs = new SimpleStringProperty("");
  final BooleanProperty invert = new SimpleBooleanProperty();
  final ObservableList<Comparison> rows = FXCollections.observableArrayList();
  final ObjectProperty<@Nullable Comparison> chosen = new SimpleObjectProperty<>();
  final MessageProperty message = new MessageProperty();
  final LongWork work;

  private final SessionReanalysis reanalysis;
  private final UUID sessionId;

  ReanalysisViewModel(Records records, UUID sessionId, Background background) {
    this.sessionId = sessionId;
    reanalysis = new SessionReanalysis(records);
    work = new LongWork(background);
    // Results must never stand under settings that did not give them.
    Stream.<Property<?>>of(age, detector, weighting, rejectUv, maxSweeps, latencyMs, invert)
        .forEach(setting -> setting.addListener((unused, old, now) -> clear()));
  }

  void analyse() {
    clear();
    AnalysisRequest request;
    try {
      request = request();
    } catch (IllegalArgumentException e) {
      message.error(Background.messageOf(e));
      return;
    }
    work.start(progress -> reanalysis.of(sessionId, request, progress), this::show, message::set);
  }

  private void clear() {
    chosen.set(null);
    rows.clear();
    message.clear();
  }

  private void show(List<Comparison> all) {
    rows.setAll(all);
    chosen.set(
        Stream.concat(all.stream().filter(Comparison::differs), all.stream())
            .findFirst()
            .orElse(null));
    long lost = all.stream().filter(row -> row.again() == null).count();
    long differing = all.stream().filter(Comparison::differs).count();
    String summary = Messages.of("again.summary", differing, all.size() - lost);
    message.set(
        lost == 0
            ? Notice.Message.info(summary)
            : Notice.Message.warning(Messages.of("again.lost", lost, summary)));
  }

  private AnalysisRequest request() {
    Integer reject = whole("again.reject", rejectUv, 10, 1000);
    return new AnalysisRequest(
        List.of(),
        List.of(),
        invert.get(),
        List.of(),
        Objects.requireNonNullElse(whole("again.latency", latencyMs, -500, 500), 0),
        age.get().orElse(null),
        detector.get().orElse(null),
        weighting.get().orElse(null),
        reject == null ? null : reject.doubleValue(),
        whole("again.sweeps", maxSweeps, 20, 500),
        ReadOptions.DEFAULT);
  }

  private static @Nullable Integer whole(String key, StringProperty typed, int least, int most) {
    String text = typed.get().strip();
    return text.isEmpty()
        ? null
        : TypedNumber.whole(text, least, most)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        Messages.of("again.range", Messages.of(key), least, most, text)));
  }
}
