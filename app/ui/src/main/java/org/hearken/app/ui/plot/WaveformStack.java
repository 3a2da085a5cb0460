package org.hearken.app.ui.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import org.hearken.analysis.RunResult;
import org.hearken.app.plot.Ink;
import org.hearken.app.plot.WaveformPlot;
import org.hearken.app.ui.common.Controls;
import org.hearken.patients.Run;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A session's averages on one scale: a column for each ear and sound, a row for each level. */
public final class WaveformStack extends BorderPane {
  /** The run being recorded, with its figures so far. */
  public record Live(Stimulus stimulus, RunResult result) {}

  /** Told what the pointer does to a stack under review. */
  public interface Editor {
    void choose(Run run);

    void movePeak(Run run, String name, int latencyMs);
  }

  private record Row(Trace trace, WaveformPlot plot) {}

  private record Place(double top, double rowTop, double bottom, double viewHeight) {}

  private static final double SCROLL_BAR_WIDTH = 12;

  private final Pane drawing = new Pane();
  private final ScrollPane scroll = new ScrollPane(drawing);
  private final Label halvesKey = keyEntry("halves", Ink.HALF);
  private final Label earlierKey = keyEntry("earlier", Ink.EARLIER);
  private final Node key = key(halvesKey, earlierKey);
  private final Node empty =
      Controls.empty(Feather.ACTIVITY, Messages.of("empty"), Messages.of("emptyAdvice"));
  private final Map<UUID, Place> places = new HashMap<>();
  private Map<Row, TraceRow> rows = Map.of();
  private List<Trace> traces = List.of();
  private @Nullable Place livePlace;

  private final @Nullable Editor editor;
  private List<Run> earlier = List.of();
  private @Nullable UUID chosenId;

  public WaveformStack() {
    this(null);
  }

  public WaveformStack(@Nullable Editor editor) {
    this.editor = editor;
    setId("waveform-stack");
    getStyleClass().addAll("plot", "waveform-stack");
    setMinSize(280, 160);
    setPrefSize(560, 300);
    scroll.setFitToWidth(true);
    scroll.setFocusTraversable(true);
    scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    scroll.setAccessibleText(Messages.of("name"));
    Marks.redrawOnResize(scroll, this::draw);
    setCenter(empty);
  }

  /** Cheap to call often: only rows that have changed are drawn again. */
  public void show(List<Run> saved, @Nullable Live live) {
    List<Trace> now =
        new ArrayList<>(saved.stream().map(run -> Trace.of(run).over(earlier)).toList());
    if (live != null) {
      now.add(Trace.live(live.stimulus(), live.result()));
    }
    if (!now.equals(traces)) {
      traces = now;
      earlierKey.setVisible(now.stream().anyMatch(trace -> trace.earlier() != null));
      earlierKey.setManaged(earlierKey.isVisible());
      setCenter(now.isEmpty() ? empty : scroll);
      setBottom(now.isEmpty() ? null : key);
      draw();
    }
  }

  /**
   * From the next {@link #show}, an earlier session's averages lie behind those of the same
   * stimuli.
   */
  public void overlay(List<Run> earlierRuns) {
    earlier = earlierRuns;
  }

  /** What the key calls an overlay that is no earlier session. */
  public void nameOverlay(String name) {
    earlierKey.setText(name);
  }

  /** Marks a saved run, and scrolls to it if it is out of view. */
  public void reveal(Run run) {
    chosenId = run.id();
    markChosen();
    Place place = places.get(run.id());
    if (place != null && !inView(place)) {
      scrollTo(place);
    }
  }

  private boolean inView(Place place) {
    double offset = scroll.getVvalue() * Math.max(0, drawing.getPrefHeight() - place.viewHeight());
    double rowBottom = place.bottom() - StackLayout.AXIS_HEIGHT;
    return place.rowTop() >= offset && rowBottom <= offset + place.viewHeight();
  }

  private void markChosen() {
    rows.forEach(
        (row, drawn) -> {
          Run run = row.trace().run();
          drawn.setChosen(run != null && run.id().equals(chosenId));
        });
  }

  private void draw() {
    if (traces.isEmpty() || scroll.getWidth() <= 0) {
      return;
    }
    double viewHeight = scroll.getHeight() - 2;
    StackLayout layout = StackLayout.of(traces, scroll.getWidth() - SCROLL_BAR_WIDTH, viewHeight);
    WaveformPlot plot = layout.plot();
    Map<Row, TraceRow> unused = new HashMap<>(rows);
    List<Node> nodes = new ArrayList<>();
    rows = new HashMap<>();
    places.clear();
    Place live = null;
    for (StackLayout.Column column : layout.columns()) {
      Trace top = column.traces().get(0);
      nodes.add(
          Marks.text(
              column.x() + 6,
              column.y() + 16,
              top.series().heading(),
              "heading",
              Marks.earStyle(top.stimulus().ear())));
      for (int i = 0; i < column.traces().size(); i++) {
        Row row = new Row(column.traces().get(i), plot);
        TraceRow drawn =
            Objects.requireNonNullElseGet(
                unused.remove(row), () -> new TraceRow(row.trace(), plot, editor));
        rows.put(row, drawn);
        double y = column.rowY(i, plot);
        nodes.add(Marks.at(column.x(), y, drawn));
        double bottom = y + plot.height() + StackLayout.AXIS_HEIGHT;
        Place place = new Place(column.y(), y, bottom, viewHeight);
        Run run = row.trace().run();
        if (run == null) {
          live = place;
        } else {
          places.put(run.id(), place);
        }
      }
      NodePen axis =
          new NodePen(column.x() + StackLayout.GUTTER, column.rowY(column.traces().size(), plot));
      plot.drawAxis(axis);
      plot.drawUnits(axis, 8 - StackLayout.GUTTER);
      nodes.add(axis);
    }
    Marks.replace(drawing, nodes);
    markChosen();
    drawing.setMinHeight(layout.height());
    drawing.setPrefHeight(layout.height());
    followLiveRun(live);
  }

  /** Only when its place changes, so that the operator can still scroll to an earlier run. */
  private void followLiveRun(@Nullable Place place) {
    if (place != null && !place.equals(livePlace)) {
      scrollTo(place);
    }
    livePlace = place;
  }

  /** Shows the column from its heading down, or as much of that as leaves the row in view. */
  private void scrollTo(Place place) {
    scroll.layout();
    double hidden = drawing.getPrefHeight() - place.viewHeight();
    double offset = Math.max(place.top(), place.bottom() - place.viewHeight());
    scroll.setVvalue(hidden <= 0 ? 0 : Math.min(1, offset / hidden));
  }

  private static Node key(Node halves, Node earlier) {
    HBox key =
        Controls.row(
            keyEntry("average", Ink.AVERAGE),
            halves,
            earlier,
            Marks.keyEntry(Messages.of("key.noise"), pen -> pen.box(Ink.NOISE_BAND, 0, 0, 16, 8)),
            Controls.spacer(),
            Controls.label(Messages.of("key.polarity"), "caption"));
    key.setPadding(new Insets(4, 6, 0, 6));
    return Marks.styled(key, "key");
  }

  private static Label keyEntry(String name, Ink ink) {
    return Marks.keyEntry(Messages.of("key." + name), pen -> pen.line(ink, 0, 0, 16, 0));
  }
}
