package org.hearken.app.ui.plot;

import java.util.stream.DoubleStream;
import javafx.scene.Group;
import javafx.scene.shape.Line;
import javafx.scene.shape.StrokeLineCap;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** The foot of a column: milliseconds from the onset, and a bar for the amplitude. */
final class TimeAxis extends Group {
  private static final double TALLEST_BAR = 28;
  private static final double TICK_ROOM = 28;

  /** The bar and the units stand from {@code legendX}, or are left out where that is null. */
  TimeAxis(Scale scale, @Nullable Double legendX) {
    getChildren().add(Marks.line(scale.x(Scale.START_MS), 0, scale.x(scale.endMs()), 0, "rule"));
    int labelEveryMs = scale.x(100) - scale.x(0) < TICK_ROOM ? 200 : 100;
    for (int ms = 0; ms <= scale.endMs(); ms += 100) {
      getChildren().add(Marks.line(scale.x(ms), 0, scale.x(ms), 4, "rule"));
      if (ms % labelEveryMs == 0) {
        getChildren().add(Marks.centred(scale.x(ms), 16, Messages.of("number", ms), "tick"));
      }
    }
    if (legendX == null) {
      return;
    }
    double barUv =
        DoubleStream.of(200, 100, 50, 20, 10, 5, 2)
            .filter(uv -> scale.pixels(uv) <= TALLEST_BAR)
            .findFirst()
            .orElse(1);
    Line bar = new Line(legendX + 8, 0, legendX + 8, scale.pixels(barUv));
    bar.setStrokeLineCap(StrokeLineCap.BUTT);
    getChildren()
        .addAll(
            Marks.text(scale.x(Scale.START_MS) - 8, 16, Messages.of("ms"), "tick"),
            Marks.styled(bar, "scale-bar"),
            Marks.text(
                legendX + 13, scale.pixels(barUv) / 2 + 4, Messages.of("uv", barUv), "tick"));
  }
}
