package org.hearken.app.ui.session.recording;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.hearken.app.programme.PointStatus;
import org.hearken.app.report.ThresholdWording;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.session.Phase;
import org.hearken.app.session.TestStatus;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.app.ui.overrule.OverruleSheet;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.ThresholdResult;
import org.hearken.patients.ThresholdResults;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** The audiogram's points as they stand, and what the operator can do with the chosen one. */
final class PointsViewModel {
  private static final Comparator<AudiogramPoint> ORDER =
      Comparator.comparing(AudiogramPoint::ear)
          .thenComparing(AudiogramPoint::transducer)
          .thenComparingInt(AudiogramPoint::hz);

  final ObjectProperty<List<PointRow>> rows = new SimpleObjectProperty<>(List.of());
  final ObjectProperty<@Nullable AudiogramPoint> selected;
  final BooleanProperty canSkip = new SimpleBooleanProperty();
  final BooleanProperty canRepeat = new SimpleBooleanProperty();
  final BooleanProperty canConfirm = new SimpleBooleanProperty();
  final BooleanProperty canConfirmAll = new SimpleBooleanProperty();
  final BooleanProperty canOverrule = new SimpleBooleanProperty();
  final MessageProperty warning = new MessageProperty();

  private final ClinicSession session;
  private final RunViewModel run;
  private final AudiogramOrderViewModel order;
  private final Background database;
  private List<ThresholdResult> stored = List.of();

  PointsViewModel(
      ClinicSession session, RunViewModel run, AudiogramOrderViewModel order, Background database) {
    this.session = session;
    this.run = run;
    this.order = order;
    this.database = database;
    selected = run.followed;
    run.record.subscribe(
        record -> {
          stored = ThresholdResults.of(record);
          update();
        });
    Stream.of(run.test, order.planned, selected).forEach(each -> each.subscribe(now -> update()));
  }

  List<ThresholdResult> results() {
    return rows.get().stream().flatMap(row -> row.shown().stream()).toList();
  }

  /** The points that are being searched for and have no result to show meanwhile. */
  List<PointStatus> searching() {
    return rows.get().stream()
        .filter(row -> row.shown().isEmpty())
        .flatMap(row -> Stream.ofNullable(row.searching()))
        .map(
            live ->
                new PointStatus(
                    live.point(), live.sweeps(), live.playing(), live.narrowedTo(), null))
        .toList();
  }

  Optional<PointRow> selectedRow() {
    return rows.get().stream().filter(row -> row.point().equals(selected.get())).findFirst();
  }

  void skip() {
    selectedRow().ifPresent(row -> run.attempt(() -> session.skip(row.point())));
  }

  /** For a loud ceiling {@code ask} gets the question, and what to run if the answer is yes. */
  void repeat(BiConsumer<String, Runnable> ask) {
    selectedRow()
        .ifPresent(
            row -> order.give(ask, given -> session.repeat(row.point(), given, run.state.get())));
  }

  void confirm(BiConsumer<String, Runnable> ask) {
    selectedRow().ifPresent(row -> confirm(List.of(row.point()), ask));
  }

  void confirmAll(BiConsumer<String, Runnable> ask) {
    confirm(confirmable(), ask);
  }

  SessionRecord record() {
    return session.record();
  }

  OverruleSheet.Saver<Estimate> overruling(AudiogramPoint point) {
    return (estimate, why, saved, failed) ->
        database.run(() -> session.overrule(point, estimate, why), saved, failed);
  }

  private void confirm(List<AudiogramPoint> points, BiConsumer<String, Runnable> ask) {
    order.give(ask, given -> session.confirm(points, given, run.state.get()));
  }

  /** Sound is played only where the transducer is, which is where the order says. */
  private List<AudiogramPoint> confirmable() {
    return rows.get().stream()
        .filter(PointRow::confirmable)
        .map(PointRow::point)
        .filter(order.planned.get()::contains)
        .toList();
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
    if (test != null && test.phase().active()) {
      for (PointStatus status : test.points()) {
        // Until its last run is saved, the record does not hold what a result rests on.
        boolean unsaved =
            test.open().stream().anyMatch(live -> status.point().holds(live.stimulus()));
        if (status.playing() != null || unsaved) {
          PointRow was = all.get(status.point());
          all.put(
              status.point(),
              new PointRow(status.point(), was == null ? null : was.result(), status));
        }
      }
    }
    rows.set(List.copyOf(all.values()));
    Optional<PointRow> row = selectedRow();
    // Until the switch is confirmed the test may not have begun, and would not hear an order.
    boolean begun = test != null && test.phase() != Phase.CHECKING;
    canSkip.set(begun && row.map(PointRow::searching).isPresent());
    canOverrule.set(canSkip.get() || row.map(PointRow::result).isPresent());
    // A point is repeated as it was ordered, so the transducer must still be where it was.
    canRepeat.set(canOverrule.get() && order.planned.get().contains(selected.get()));
    canConfirm.set(row.map(PointRow::point).filter(confirmable()::contains).isPresent());
    canConfirmAll.set(!confirmable().isEmpty());
    warning.warning((conflicts() + " " + crossHearing()).strip());
  }

  /** While runs are still coming in, a contradiction is not yet one. */
  private String conflicts() {
    List<PointRow> open =
        rows.get().stream()
            .filter(
                row ->
                    row.searching() == null
                        && row.shown().filter(each -> !each.conflicts().isEmpty()).isPresent())
            .toList();
    if (open.isEmpty()) {
      return "";
    }
    return selectedRow()
        .filter(open::contains)
        .flatMap(PointRow::shown)
        .map(
            chosen -> Messages.of("conflict.chosen", ThresholdWording.onScreen().conflicts(chosen)))
        .orElse(
            Messages.of(
                "conflict.points",
                open.stream().map(PointRow::name).collect(Collectors.joining(", "))));
  }

  private String crossHearing() {
    String crossed =
        rows.get().stream()
            .filter(PointRow::crossHeard)
            .map(PointRow::name)
            .collect(Collectors.joining(", "));
    String advice = order.placement.crossHearingKey();
    return crossed.isEmpty() ? "" : Messages.of(advice, crossed);
  }
}
