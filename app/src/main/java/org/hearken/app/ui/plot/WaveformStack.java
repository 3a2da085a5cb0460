package org.hearken.app.ui.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import org.hearken.analysis.RunResult;
import org.hearken.app.report.Wording;
import org.hearken.app.ui.common.Controls;
import org.hearken.patients.Run;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A session's averages on one scale: a column for each ear and frequency, a row for each level. */
public final class WaveformStack extends BorderPane {
  /** The run being recorded, with its figures so far. */
  public record Live(Ear ear, int hz, DbHl level, RunResult result) {}

  private record Row(Trace trace, Scale scale) {}

  private record Place(double top, double bottom, double viewHeight) {}

  private static final double SCROLL_BAR_WIDTH = 12;

  private final Pane drawing = new Pane();
  private final ScrollPane scroll = new ScrollPane(drawing);
  private final Node key = key();
  private final Node empty =
      Controls.empty(Feather.ACTIVITY, Marks.TEXT.get("empty"), Marks.TEXT.get("emptyAdvice"));
  private final Map<Trace, Place> places = new HashMap<>();
  private Map<Row, TraceRow> rows = Map.of();
  private List<Trace> traces = List.of();
  private @Nullable Place livePlace;

  public WaveformStack() {
    setId("waveform-stack");
    getStyleClass().add("waveform-stack");
    setMinSize(280, 160);
    setPrefSize(560, 300);
    scroll.setFitToWidth(true);
    scroll.setFocusTraversable(true);
    scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    scroll.setAccessibleText(Marks.TEXT.get("name"));
    scroll.layoutBoundsProperty().addListener((unused, old, now) -> draw());
    setCenter(empty);
  }

  /** Cheap to call often: only rows that have changed are drawn again. */
  public void show(List<Run> saved, @Nullable Live live) {
    List<Trace> now = new ArrayList<>(saved.stream().map(Trace::of).toList());
    if (live != null) {
      now.add(new Trace(live.ear(), live.hz(), live.level(), live.result(), true));
    }
    if (!now.equals(traces)) {
      traces = now;
      setCenter(now.isEmpty() ? empty : scroll);
      setBottom(now.isEmpty() ? null : key);
      draw();
    }
  }

  /** Scrolls a saved run into view. */
  public void reveal(Run run) {
    Place place = places.get(Trace.of(run));
    if (place != null) {
      scrollTo(place);
    }
  }

  static String heading(Trace trace) {
    return Marks.TEXT.get("heading." + trace.ear(), Wording.frequency(trace.hz()));
  }

  private void draw() {
    if (traces.isEmpty() || scroll.getWidth() <= 0) {
      return;
    }
    double viewHeight = scroll.getHeight() - 2;
    StackLayout layout = StackLayout.of(traces, scroll.getWidth() - SCROLL_BAR_WIDTH, viewHeight);
    Scale scale = layout.scale();
    Map<Row, TraceRow> unused = new HashMap<>(rows);
    List<Node> nodes = new ArrayList<>();
    rows = new HashMap<>();
    places.clear();
    for (StackLayout.Column column : layout.columns()) {
      Trace top = column.traces().get(0);
      nodes.add(
          Marks.text(column.x() + 6, column.y() + 16, heading(top), "heading", top.earStyle()));
      for (int i = 0; i < column.traces().size(); i++) {
        Row row = new Row(column.traces().get(i), scale);
        TraceRow drawn =
            Objects.requireNonNullElseGet(
                unused.remove(row), () -> new TraceRow(row.trace(), scale));
        rows.put(row, drawn);
        double y = column.rowY(i, scale);
        nodes.add(at(column.x(), y, drawn));
        double bottom = y + scale.height() + StackLayout.AXIS_HEIGHT;
        places.put(row.trace(), new Place(column.y(), bottom, viewHeight));
      }
      nodes.add(at(column.x(), column.rowY(column.traces().size(), scale), new TimeAxis(scale)));
    }
    // Rows that stay are not taken out and put back, which would style them all again.
    Set<Node> wanted = new LinkedHashSet<>(nodes);
    drawing.getChildren().retainAll(wanted);
    drawing.getChildren().forEach(wanted::remove);
    drawing.getChildren().addAll(wanted);
    drawing.setMinHeight(layout.height());
    drawing.setPrefHeight(layout.height());
    followLiveRun();
  }

  /** Only when its place changes, so that the operator can still scroll to an earlier run. */
  private void followLiveRun() {
    Trace last = traces.get(traces.size() - 1);
    Place place = last.live() ? places.get(last) : null;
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

  private static Node at(double x, double y, Node node) {
    node.setManaged(false);
    node.setLayoutX(x);
    node.setLayoutY(y);
    return node;
  }

  private static Node key() {
    HBox key =
        Controls.row(
            keyEntry("average", Marks.line(0, 0, 16, 0, "average")),
            keyEntry("halves", Marks.line(0, 0, 16, 0, "half")),
            keyEntry("noise", Marks.styled(new Rectangle(16, 8), "noise-band")),
            Controls.spacer(),
            Controls.label(Marks.TEXT.get("key.polarity"), "caption"));
    key.setPadding(new Insets(4, 6, 0, 6));
    return Marks.styled(key, "key");
  }

  private static Label keyEntry(String name, Node sample) {
    Label entry = Controls.label(Marks.TEXT.get("key." + name), "caption");
    entry.setGraphic(sample);
    return entry;
  }
}
