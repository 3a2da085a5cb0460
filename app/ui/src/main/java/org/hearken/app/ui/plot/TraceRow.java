package org.hearken.app.ui.plot;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.shape.Rectangle;
import org.hearken.analysis.Peak;
import org.hearken.app.plot.WaveformPlot;
import org.hearken.app.report.Wording;
import org.hearken.patients.Run;
import org.jspecify.annotations.Nullable;

/** One run: its level and outcome, its curves, and its peaks. */
final class TraceRow extends Group {
  private static final double LINE_HEIGHT = 13;

  private final Rectangle backdrop;

  /** The peaks can be dragged only where there is an {@code editor} to tell. */
  TraceRow(Trace trace, WaveformPlot plot, WaveformStack.@Nullable Editor editor) {
    getStyleClass().addAll("trace", Marks.earStyle(trace.stimulus().ear()));
    backdrop =
        new Rectangle(
            0.5,
            0.5,
            StackLayout.GUTTER + plot.width() + StackLayout.MARGIN - 8,
            plot.height() - 1);
    backdrop.setArcWidth(10);
    backdrop.setArcHeight(10);
    String level = Wording.level(trace.stimulus().level());
    List<String> remarks = trace.remarks();
    double y = plot.y(0) - 2 - remarks.size() * LINE_HEIGHT / 2;
    NodePen curves = trace.curves(plot, StackLayout.GUTTER, 0);
    getChildren()
        .addAll(
            Marks.styled(backdrop, trace.live() ? "live-row" : "saved-row"),
            Marks.text(6, y, level, "level"),
            Marks.text(6, y + 15, trace.outcome(), "outcome", trace.outcomeStyle()),
            curves);
    for (int i = 0; i < remarks.size(); i++) {
      getChildren().add(Marks.text(6, y + 15 + (i + 1) * LINE_HEIGHT, remarks.get(i), "remark"));
    }
    Run run = trace.run();
    for (Peak peak : trace.peaks()) {
      PeakMark mark = new PeakMark(peak, plot);
      if (editor != null && run != null) {
        mark.dragAlong(run.result().average(), ms -> editor.movePeak(run, peak.name(), ms));
      }
      curves.getChildren().add(mark);
    }
    if (editor != null && run != null) {
      setOnMouseClicked(click -> editor.choose(run));
    }
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleText(
        Stream.concat(Stream.of(trace.series().heading(), level, trace.outcome()), remarks.stream())
            .collect(Collectors.joining(", ")));
  }

  void setChosen(boolean chosen) {
    backdrop.pseudoClassStateChanged(Marks.CHOSEN, chosen);
  }
}
