package org.hearken.app.ui.plot;

import java.util.function.IntConsumer;
import javafx.scene.Group;
import javafx.scene.shape.Circle;
import javafx.scene.text.Text;
import org.hearken.analysis.Peak;
import org.hearken.analysis.Waveform;
import org.hearken.stimulus.text.Messages;

/** A dot on the average, and the peak's name. */
final class PeakMark extends Group {
  private static final double REACH = 9;

  private final Scale scale;
  private final String name;
  private final Text label;
  private int latencyMs;

  PeakMark(Peak peak, Scale scale) {
    this.scale = scale;
    name = peak.name();
    label = Marks.centred(0, name.startsWith("N") ? 12 : -4, name, "peak");
    label.setMouseTransparent(true);
    getStyleClass().addAll("peak-mark", "peak-" + name);
    getChildren()
        .addAll(
            Marks.styled(new Circle(REACH), "peak-reach"),
            Marks.styled(new Circle(2), "peak-dot"),
            label);
    place((int) Math.round(peak.latencyMs()), peak.amplitudeUv());
  }

  /** The mark follows the pointer in time, and stays on the curve. */
  void dragAlong(Waveform average, IntConsumer droppedAtMs) {
    int startedAtMs = latencyMs;
    int lastMs = average.startMs() + average.uv().size() - 1;
    getStyleClass().add("draggable");
    setOnMouseDragged(
        drag -> {
          double x = localToParent(drag.getX(), 0).getX();
          int ms = (int) Math.max(0, Math.min(lastMs, Math.round(scale.ms(x))));
          place(ms, average.uv().get(ms - average.startMs()));
          label.setText(Messages.of("peakAt", name, ms));
        });
    setOnMouseReleased(
        release -> {
          label.setText(name);
          if (latencyMs != startedAtMs) {
            droppedAtMs.accept(latencyMs);
          }
        });
  }

  private void place(int ms, double uv) {
    latencyMs = ms;
    setLayoutX(Math.rint(scale.x(ms)));
    setLayoutY(Math.rint(scale.y(Math.max(-scale.rangeUv(), Math.min(scale.rangeUv(), uv)))));
  }
}
