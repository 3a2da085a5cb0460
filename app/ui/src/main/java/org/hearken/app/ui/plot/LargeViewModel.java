package org.hearken.app.ui.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.hearken.analysis.Peak;
import org.hearken.analysis.Waveform;
import org.hearken.app.plot.DisplayFilter;
import org.hearken.app.plot.ResponseSize;
import org.hearken.app.plot.WaveformRange;
import org.hearken.app.report.Wording;
import org.hearken.patients.Run;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** What the large view shows, and how. It only reads runs, so it cannot alter a decision. */
final class LargeViewModel {
  enum Showing {
    ALL_LEVELS,
    ONE_LEVEL,
    AGAINST_LEVEL
  }

  /** A trace on its row, with its average and halves as the display filter leaves them. */
  record Shown(Trace trace, int row, Waveform average, List<Waveform> halves) {
    Ear ear() {
      return trace.stimulus().ear();
    }
  }

  /** Repeats share a row. A live run has its own, since it may hold a saved run's sweeps. */
  private record Row(double level, double masker, boolean live) {
    static final Comparator<Row> ORDER =
        Comparator.comparingDouble((Row row) -> -row.level())
            .thenComparingDouble(Row::masker)
            .thenComparing(Row::live);

    static Row of(Trace trace) {
      Stimulus stimulus = trace.stimulus();
      return new Row(
          stimulus.level().value(),
          stimulus.masker() == null ? Double.NEGATIVE_INFINITY : stimulus.masker().value(),
          trace.live());
    }
  }

  private static final double STEP = Math.sqrt(2);
  private static final int MOST_ZOOM_STEPS = 8;
  private static final int MOST_GAIN_STEPS = 6;

  final ObservableList<Series> sounds = FXCollections.observableArrayList();
  final ObjectProperty<@Nullable Series> sound = new SimpleObjectProperty<>();
  final ObjectProperty<Showing> showing = new SimpleObjectProperty<>(Showing.ALL_LEVELS);
  final ObjectProperty<Double> highPassHz = new SimpleObjectProperty<>(0.0);
  final ObjectProperty<Double> lowPassHz = new SimpleObjectProperty<>(0.0);
  final BooleanProperty halves = new SimpleBooleanProperty(true);

  /** The sound's traces: the right ear's first, and the loudest first. */
  final ObjectProperty<List<Shown>> shown = new SimpleObjectProperty<>(List.of());

  final ObjectProperty<@Nullable Shown> chosen = new SimpleObjectProperty<>();
  final ObjectProperty<WaveformRange> range = new SimpleObjectProperty<>(Trace.range(List.of()));
  final DoubleProperty cursorMs = new SimpleDoubleProperty();

  private List<Trace> traces = List.of();
  private WaveformRange whole = range.get();
  private int zoomSteps;
  private int gainSteps;
  private boolean following = true;
  private boolean updating;

  LargeViewModel() {
    sound.addListener(
        (unused, old, now) -> {
          if (!updating) {
            following = false;
            arrange();
          }
        });
    highPassHz.addListener((unused, old, now) -> arrange());
    lowPassHz.addListener((unused, old, now) -> arrange());
  }

  /** Goes to the sound that is playing, unless the operator has chosen another. */
  void show(List<Trace> now) {
    if (now.equals(traces)) {
      return;
    }
    traces = now;
    List<Series> all =
        now.stream().map(LargeViewModel::soundOf).distinct().sorted(Series.ORDER).toList();
    List<Series> playing = now.stream().filter(Trace::live).map(LargeViewModel::soundOf).toList();
    Series wanted = sound.get();
    if (following && !playing.isEmpty() && (wanted == null || !playing.contains(wanted))) {
      wanted = playing.get(0);
    } else if (wanted == null || !all.contains(wanted)) {
      wanted = all.isEmpty() ? null : all.get(0);
    }
    updating = true;
    if (!all.equals(sounds)) {
      sounds.setAll(all);
    }
    sound.set(wanted);
    updating = false;
    arrange();
  }

  /** Chooses a saved run, or else the first of its stimulus, and follows the test again. */
  void reveal(Stimulus stimulus, @Nullable UUID runId) {
    Series wanted = Series.of(stimulus).inAnyEar();
    if (sounds.contains(wanted)) {
      sound.set(wanted);
      find(stimulus, runId).ifPresent(chosen::set);
    }
    following = true;
  }

  DisplayFilter filter() {
    return new DisplayFilter(highPassHz.get(), lowPassHz.get());
  }

  /** From left to right, as on the audiogram. An ear without runs keeps its side. */
  List<Ear> ears() {
    List<Ear> tested = shown.get().stream().map(Shown::ear).distinct().toList();
    if (!tested.contains(Ear.BOTH)) {
      return Ear.SIDES;
    }
    return tested.size() == 1 ? tested : List.of(Ear.values());
  }

  /** Positive steps magnify the time axis about the cursor. */
  void zoom(int steps) {
    zoomSteps = Math.max(0, Math.min(MOST_ZOOM_STEPS, zoomSteps + steps));
    WaveformRange now = range.get();
    double share = (cursorMs.get() - now.startMs()) / (now.endMs() - now.startMs());
    startAt(cursorMs.get() - share * spanMs());
  }

  void gain(int steps) {
    gainSteps = Math.max(-MOST_GAIN_STEPS, Math.min(MOST_GAIN_STEPS, gainSteps + steps));
    startAt(range.get().startMs());
  }

  void reset() {
    zoomSteps = 0;
    gainSteps = 0;
    highPassHz.set(0.0);
    lowPassHz.set(0.0);
    startAt(whole.startMs());
  }

  /** Puts the cursor on the nearest sample, and moves the time axis to keep it in view. */
  void cursorTo(double ms) {
    double step = sampleMs();
    double at =
        Math.max(whole.startMs(), Math.min(whole.endMs() - step, Math.rint(ms / step) * step));
    cursorMs.set(at + 0.0);
    startAt(Math.max(at - spanMs(), Math.min(at, range.get().startMs())));
  }

  void moveCursor(int samples) {
    cursorTo(cursorMs.get() + samples * sampleMs());
  }

  /** After the last mark comes the first. */
  void cursorToNextPeak() {
    Shown one = chosen.get();
    List<Double> marks =
        one == null
            ? List.of()
            : one.trace().peaks().stream().map(Peak::latencyMs).sorted().toList();
    marks.stream()
        .filter(ms -> ms > cursorMs.get() + sampleMs() / 2)
        .findFirst()
        .or(() -> marks.stream().findFirst())
        .ifPresent(this::cursorTo);
  }

  void chooseNext(int step) {
    Shown one = chosen.get();
    if (one != null) {
      List<Shown> all = shown.get();
      chosen.set(all.get(Math.floorMod(all.indexOf(one) + step, all.size())));
    }
  }

  /** The chosen trace, and its size by its marks. */
  String description() {
    Shown one = chosen.get();
    if (one == null) {
      return "";
    }
    Trace trace = one.trace();
    List<String> parts =
        new ArrayList<>(
            List.of(
                trace.series().heading(),
                Wording.level(trace.stimulus().level()),
                trace.outcome()));
    parts.addAll(trace.remarks());
    if (trace.result().accepted() > 0) {
      parts.add(Messages.of("sweeps", trace.result().accepted()));
    }
    ResponseSize.of(trace.peaks())
        .ifPresent(size -> parts.add(Messages.of("large.size", size.name(), size.uv())));
    return String.join(", ", parts);
  }

  /** The cursor reads the curve as it is drawn. */
  String reading() {
    Shown one = chosen.get();
    double ms = cursorMs.get();
    if (one == null || !one.average().covers(ms)) {
      return Messages.of("large.cursor.empty", ms);
    }
    return Messages.of(
        filter().equals(DisplayFilter.NONE) ? "large.cursor" : "large.cursor.filtered",
        ms,
        one.average().uvAt(ms));
  }

  private void arrange() {
    List<Trace> own =
        traces.stream()
            .filter(trace -> soundOf(trace).equals(sound.get()))
            .sorted(
                Comparator.comparing((Trace trace) -> trace.stimulus().ear())
                    .thenComparing(Row::of, Row.ORDER))
            .toList();
    List<Row> rows = own.stream().map(Row::of).distinct().sorted(Row.ORDER).toList();
    DisplayFilter filter = filter();
    Shown was = chosen.get();
    shown.set(
        own.stream()
            .map(
                trace ->
                    new Shown(
                        trace,
                        rows.indexOf(Row.of(trace)),
                        filter.apply(trace.result().average()),
                        List.of(
                            filter.apply(trace.result().halfA()),
                            filter.apply(trace.result().halfB()))))
            .toList());
    chosen.set(
        Optional.ofNullable(was)
            .flatMap(one -> find(one.trace().stimulus(), idOf(one)))
            .or(() -> shown.get().stream().filter(one -> one.trace().live()).findFirst())
            .or(() -> shown.get().stream().findFirst())
            .orElse(null));
    whole = Trace.range(own);
    cursorTo(cursorMs.get());
  }

  private Optional<Shown> find(Stimulus stimulus, @Nullable UUID runId) {
    return shown.get().stream()
        .filter(one -> one.trace().stimulus().equals(stimulus))
        .max(Comparator.comparing(one -> Objects.equals(idOf(one), runId)));
  }

  private void startAt(double ms) {
    double start = Math.max(whole.startMs(), Math.min(whole.endMs() - spanMs(), ms));
    range.set(new WaveformRange(start, start + spanMs(), whole.uv() / Math.pow(STEP, gainSteps)));
  }

  private double spanMs() {
    return (whole.endMs() - whole.startMs()) / Math.pow(STEP, zoomSteps);
  }

  private double sampleMs() {
    Shown one = chosen.get();
    return 1000.0 / (one == null ? Waveform.EMPTY : one.average()).rateHz();
  }

  private static @Nullable UUID idOf(Shown one) {
    Run run = one.trace().run();
    return run == null ? null : run.id();
  }

  private static Series soundOf(Trace trace) {
    return trace.series().inAnyEar();
  }
}
