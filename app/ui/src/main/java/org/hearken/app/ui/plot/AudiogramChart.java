package org.hearken.app.ui.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Pane;
import org.hearken.app.plot.AudiogramKey;
import org.hearken.app.plot.AudiogramPlot;
import org.hearken.app.plot.AudiogramSymbol;
import org.hearken.app.plot.Ink;
import org.hearken.app.plot.Pen;
import org.hearken.app.programme.PointStatus;
import org.hearken.app.report.Wording;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.Threshold;
import org.hearken.patients.ThresholdResult;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.text.Messages;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * Corrected thresholds in the standard symbols, an ear a panel. A click or an arrow key chooses.
 */
public final class AudiogramChart extends BorderPane {
  /** From left to right on the chart. */
  public static final Comparator<AudiogramPoint> ORDER =
      Comparator.comparing(AudiogramPoint::ear)
          .thenComparingInt(AudiogramPoint::hz)
          .thenComparingDouble(AudiogramSymbol::offset)
          .thenComparing(AudiogramPoint::transducer);

  private static final double CLICK_REACH = 30;

  /** Around each grid: for the levels, for the heading and frequencies, and before the next. */
  private static final double LEFT = 34;

  private static final double TOP = 38;
  private static final double GAP = 8;

  private final ObjectProperty<@Nullable AudiogramPoint> selected = new SimpleObjectProperty<>();
  private final Pane drawing = new Pane();
  private final FlowPane key = Marks.styled(new FlowPane(14, 2), "key");
  private final NavigableMap<AudiogramPoint, Double> pointXs = new TreeMap<>(ORDER);
  private List<Threshold> thresholds = List.of();
  private Set<AudiogramPoint> conflicts = Set.of();
  private List<PointStatus> unfinished = List.of();
  private List<List<Threshold>> earlier = List.of();

  public AudiogramChart() {
    setId("audiogram");
    getStyleClass().addAll("plot", "audiogram");
    setMinSize(300, 200);
    setPrefSize(560, 300);
    setCenter(drawing);
    setBottom(key);
    key.setAlignment(Pos.CENTER);
    setFocusTraversable(true);
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleText(Messages.of("audiogram"));
    setAccessibleHelp(Messages.of("audiogram.help"));
    drawing.setPrefSize(0, 0);
    Marks.redrawOnResize(drawing, this::draw);
    selected.addListener((unused, old, now) -> draw());
    drawing.setOnMousePressed(press -> chooseNear(press.getX()));
    setOnKeyPressed(this::step);
  }

  /** Cheap to call often. A point of the test in progress takes the place of its stored one. */
  public void show(List<Threshold> stored, List<PointStatus> live) {
    Map<AudiogramPoint, Threshold> finished = new TreeMap<>(ORDER);
    stored.forEach(threshold -> finished.put(threshold.point(), threshold));
    List<PointStatus> open = new ArrayList<>();
    for (PointStatus status : live) {
      Threshold found = status.threshold();
      Threshold saved = finished.get(status.point());
      if (found == null) {
        finished.remove(status.point());
        // Without its count of sweeps, which changes every second and is not drawn.
        open.add(new PointStatus(status.point(), 0, status.playing(), status.narrowedTo(), null));
      } else if (saved == null || saved.overruling() == null) {
        finished.put(status.point(), found);
      }
    }
    List<Threshold> now = List.copyOf(finished.values());
    if (!now.equals(thresholds) || !open.equals(unfinished)) {
      thresholds = now;
      unfinished = open;
      changed();
    }
  }

  /** The same, with a mark on each point whose runs conflict. */
  @ApiStatus.Internal
  public void showResults(List<ThresholdResult> results, List<PointStatus> live) {
    Set<AudiogramPoint> before = conflicts;
    conflicts =
        results.stream()
            .filter(one -> !one.conflicts().isEmpty())
            .map(ThresholdResult::point)
            .collect(Collectors.toSet());
    show(results.stream().map(ThresholdResult::threshold).toList(), live);
    if (!conflicts.equals(before)) {
      changed();
    }
  }

  /** Draws other visits in grey, behind this one. */
  public void showBehind(List<List<Threshold>> visits) {
    earlier = visits.stream().filter(visit -> !visit.isEmpty()).toList();
    changed();
  }

  public ObjectProperty<@Nullable AudiogramPoint> selectedProperty() {
    return selected;
  }

  private void changed() {
    key.getChildren().clear();
    AudiogramKey.of(thresholds)
        .forEach(entry -> key.getChildren().add(Marks.keyEntry(entry.name(), entry.drawing())));
    explain(
        "inconclusive",
        thresholds.stream().anyMatch(one -> one.estimate() instanceof Estimate.Inconclusive),
        sign(Ink.LETTER, "?"));
    explain(
        "overruled",
        thresholds.stream().anyMatch(one -> one.overruling() != null),
        sign(Ink.FLAG, "*"));
    explain(
        "crossHearing", thresholds.stream().anyMatch(Threshold::crossHearing), sign(Ink.FLAG, "†"));
    explain("conflict", !conflicts.isEmpty(), sign(Ink.FLAG, "‡"));
    explain("unfinished", !unfinished.isEmpty(), sign(Ink.LETTER, "…"));
    explain(
        "narrowing",
        unfinished.stream().anyMatch(one -> one.narrowedTo() != null),
        pen -> pen.box(Ink.NARROWING, 0, 0, 10, 14));
    explain(
        "playing",
        unfinished.stream().anyMatch(one -> one.playing() != null),
        pen -> pen.circle(Ink.PLAYING, 0, 0, 3));
    explain("earlierVisit", !earlier.isEmpty(), pen -> pen.line(Ink.EARLIER, 0, 0, 16, 0));
    draw();
  }

  /** The key explains the marks that are on the chart, and no others. */
  private void explain(String name, boolean shown, Consumer<Pen> sample) {
    if (shown) {
      key.getChildren().add(Marks.keyEntry(Messages.of("key." + name), sample));
    }
  }

  private static Consumer<Pen> sign(Ink ink, String sign) {
    return pen -> pen.text(ink, sign, 0, 0, Pen.Align.LEFT);
  }

  private void draw() {
    List<AudiogramPoint> points =
        Stream.concat(
                thresholds.stream().map(Threshold::point),
                unfinished.stream().map(PointStatus::point))
            .toList();
    List<Ear> ears =
        points.stream().anyMatch(point -> point.ear() == Ear.BOTH)
            ? List.of(Ear.values())
            : Ear.SIDES;
    pointXs.clear();
    drawing.getChildren().clear();
    double room = drawing.getHeight() - TOP - AudiogramPanel.STRIP;
    AudiogramPlot plot = AudiogramPlot.within(drawing.getWidth() / ears.size() - LEFT - GAP, room);
    double panelWidth = LEFT + plot.width() + GAP;
    double margin = (drawing.getWidth() - ears.size() * panelWidth) / (ears.size() + 1);
    double top = TOP + Math.max(0, Math.floor((room - plot.height()) / 2));
    for (Ear ear : ears) {
      double left = Math.floor(margin + ears.indexOf(ear) * (panelWidth + margin) + LEFT);
      AudiogramPanel panel = new AudiogramPanel(ear, plot);
      earlier.forEach(panel::drawEarlier);
      unfinished.stream().filter(one -> one.point().ear() == ear).forEach(panel::drawUnfinished);
      panel.draw(thresholds, conflicts);
      for (AudiogramPoint point : points) {
        if (point.ear() == ear) {
          pointXs.put(point, left + plot.x(point));
          if (point.equals(selected.get())) {
            panel.highlight(point);
          }
        }
      }
      drawing.getChildren().add(Marks.at(left, top, panel));
    }
    setAccessibleText(spoken());
  }

  private String spoken() {
    return thresholds.stream()
        .filter(one -> selected.get() == null || one.point().equals(selected.get()))
        .map(one -> Series.of(one.point()).heading() + ": " + Wording.of(one.estimate()))
        .collect(Collectors.joining(". ", Messages.of("audiogram") + ". ", ""));
  }

  private void chooseNear(double x) {
    requestFocus();
    pointXs.entrySet().stream()
        .filter(point -> Math.abs(point.getValue() - x) < CLICK_REACH)
        .min(Comparator.comparingDouble(point -> Math.abs(point.getValue() - x)))
        .map(Map.Entry::getKey)
        .ifPresent(selected::set);
  }

  private void step(KeyEvent press) {
    boolean forward = press.getCode() == KeyCode.RIGHT;
    if (pointXs.isEmpty() || !(forward || press.getCode() == KeyCode.LEFT)) {
      return;
    }
    press.consume();
    AudiogramPoint from = selected.get();
    AudiogramPoint next =
        from == null
            ? pointXs.firstKey()
            : forward ? pointXs.higherKey(from) : pointXs.lowerKey(from);
    if (next != null) {
      selected.set(next);
    }
  }
}
