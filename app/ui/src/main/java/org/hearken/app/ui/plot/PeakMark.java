package org.hearken.app.ui.plot;

import java.util.function.IntConsumer;
import javafx.scene.Group;
import javafx.scene.shape.Circle;
import org.hearken.analysis.Peak;
import org.hearken.analysis.Waveform;
import org.hearken.app.plot.WaveformPlot;
import org.hearken.stimulus.text.Messages;

/** A dot on the average, and the peak's name. */
final class PeakMark extends Group {
  private static final double REACH = 9;

  private final WaveformPlot plot;
  private final String name;
  private final NodePen pen = new NodePen();
  private double latencyMs;

  PeakMark(Peak peak, WaveformPlot plot) {
    this.plot = plot;
    name = peak.name();
    pen.setMouseTransparent(true);
    getStyleClass().addAll("peak-mark", "peak-" + name);
    getChildren().addAll(Marks.styled(new Circle(REACH), "peak-reach"), pen);
    place(peak.latencyMs(), peak.amplitudeUv());
    label(name);
  }

  /** The mark follows the pointer in time, and stays on the curve. */
  void dragAlong(Waveform average, IntConsumer droppedAtMs) {
    double startedAtMs = latencyMs;
    int lastMs = (int) average.msAt(average.uv().size() - 1);
    getStyleClass().add("draggable");
    setOnMouseDragged(
        drag -> {
          double x = localToParent(drag.getX(), 0).getX();
          int ms = (int) Math.max(0, Math.min(lastMs, Math.round(plot.ms(x))));
          place(ms, average.uvAt(ms));
          label(Messages.of("peakAt", name, ms));
        });
    setOnMouseReleased(
        release -> {
          label(name);
          if (latencyMs != startedAtMs) {
            droppedAtMs.accept((int) latencyMs);
          }
        });
  }

  private void label(String text) {
    pen.getChildren().clear();
    WaveformPlot.drawPeak(pen, text);
  }

  private void place(double ms, double uv) {
    latencyMs = ms;
    double mostUv = plot.range().uv();
    setLayoutX(Math.rint(plot.x(ms)));
    setLayoutY(Math.rint(plot.y(Math.max(-mostUv, Math.min(mostUv, uv)))));
  }
}
