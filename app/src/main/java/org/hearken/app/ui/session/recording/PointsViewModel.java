package org.hearken.app.ui.session.recording;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.hearken.app.programme.PointStatus;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.session.Phase;
import org.hearken.app.session.TestStatus;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Texts;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Threshold;
import org.hearken.patients.Thresholds;
import org.jspecify.annotations.Nullable;

/** The audiogram's points as they stand, and what the operator can do with the chosen one. */
final class PointsViewModel {
  private static final Texts TEXT = Texts.of(PointsViewModel.class);
  private static final Comparator<AudiogramPoint> ORDER =
      Comparator.comparing(AudiogramPoint::ear)
          .thenComparing(AudiogramPoint::transducer)
          .thenComparingInt(AudiogramPoint::hz);

  final ObjectProperty<List<PointRow>> rows = new SimpleObjectProperty<>(List.of());
  final ObjectProperty<@Nullable AudiogramPoint> selected;
  final BooleanProperty canSkip = new SimpleBooleanProperty();
  final BooleanProperty canRepeat = new SimpleBooleanProperty();
  final BooleanProperty canOverrule = new SimpleBooleanProperty();
  final ObjectProperty<Notice.Message> warning = new SimpleObjectProperty<>(Notice.Message.NONE);

  private final ClinicSession session;
  private final RunViewModel run;
  private final AudiogramOrderViewModel order;
  private final Background database;
  private List<Threshold> stored = List.of();

  PointsViewModel(
      ClinicSession session, RunViewModel run, AudiogramOrderViewModel order, Background database) {
    this.session = session;
    this.run = run;
    this.order = order;
    this.database = database;
    selected = run.followed;
    run.record.subscribe(
        record -> {
          stored = Thresholds.of(record);
          update();
        });
    Stream.of(run.test, order.planned, selected).forEach(each -> each.subscribe(now -> update()));
  }

  List<Threshold> thresholds() {
    return rows.get().stream().map(PointRow::threshold).filter(Objects::nonNull).toList();
  }

  List<PointStatus> searching() {
    return rows.get().stream().map(PointRow::searching).filter(Objects::nonNull).toList();
  }

  Optional<PointRow> selectedRow() {
    return rows.get().stream().filter(row -> row.point().equals(selected.get())).findFirst();
  }

  void skip() {
    selectedRow().ifPresent(row -> run.attempt(() -> session.skip(row.point())));
  }

  void repeat() {
    selectedRow()
        .map(PointRow::point)
        .ifPresent(
            point -> run.attempt(() -> run.start(Mode.AUDIOGRAM, () -> session.repeat(point))));
  }

  OverruleViewModel overrule() {
    return new OverruleViewModel(session, selectedRow().orElseThrow(), database);
  }

  /** Pauses a test while a sheet covers the stop button. What it returns lets the test go on. */
  Runnable hold() {
    if (!run.active.get() || run.paused.get()) {
      return () -> {};
    }
    run.attempt(session::pause);
    return () -> run.attempt(session::resume);
  }

  private void update() {
    Map<AudiogramPoint, PointRow> all = new TreeMap<>(ORDER);
    order.planned.get().forEach(point -> all.put(point, new PointRow(point, null, null)));
    stored.forEach(each -> all.put(each.point(), new PointRow(each.point(), each, null)));
    TestStatus test = run.test.get();
    if (test != null) {
      for (PointStatus status : test.points()) {
        if (status.threshold() == null && test.phase().active()) {
          all.put(status.point(), new PointRow(status.point(), null, status));
        } else if (stored.stream().noneMatch(each -> each.point().equals(status.point()))) {
          all.put(status.point(), new PointRow(status.point(), status.threshold(), null));
        }
      }
    }
    rows.set(List.copyOf(all.values()));
    Optional<PointRow> row = selectedRow();
    // Until the switch is confirmed the test may not have begun, and would not hear an order.
    boolean begun = test != null && test.phase() != Phase.CHECKING;
    canSkip.set(begun && row.map(PointRow::searching).isPresent());
    canOverrule.set(canSkip.get() || row.map(PointRow::threshold).isPresent());
    // A point is repeated as it was ordered, so the transducer must still be where it was.
    canRepeat.set(canOverrule.get() && order.planned.get().contains(selected.get()));
    String crossed =
        all.values().stream()
            .filter(PointRow::crossHeard)
            .map(PointRow::name)
            .collect(Collectors.joining(", "));
    String advice = order.placement.crossHearingKey();
    warning.set(Notice.Message.warning(crossed.isEmpty() ? "" : TEXT.get(advice, crossed)));
  }
}
