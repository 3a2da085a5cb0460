package org.hearken.app.ui.plot;

import javafx.scene.Group;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import org.hearken.analysis.RunResult;
import org.hearken.analysis.Waveform;

/** An average over its two halves and its noise, ruled every 100 ms. */
final class Curves extends Group {
  private final Scale scale;

  Curves(Trace trace, Scale scale) {
    this.scale = scale;
    RunResult result = trace.result();
    double left = scale.x(Scale.START_MS);
    double right = scale.x(scale.endMs());
    for (int ms = 0; ms <= scale.endMs(); ms += 100) {
      double x = scale.x(ms);
      getChildren().add(Marks.line(x, 0, x, scale.height(), ms == 0 ? "rule" : "grid"));
    }
    Double noiseUv = result.residualNoiseUv();
    if (noiseUv != null) {
      Rectangle band =
          new Rectangle(left, scale.y(noiseUv), right - left, scale.pixels(2 * noiseUv));
      getChildren().add(Marks.styled(band, "noise-band"));
    }
    getChildren().add(Marks.line(left, scale.y(0), right, scale.y(0), "rule"));
    Waveform earlier = trace.earlier();
    // Four lines in one row cannot be told apart, so an overlay takes the place of the halves.
    if (earlier == null) {
      getChildren().addAll(curve(result.halfA(), "half"), curve(result.halfB(), "half"));
    } else {
      getChildren().add(curve(earlier, "earlier"));
    }
    getChildren().add(curve(result.average(), "average"));
    setClip(new Rectangle(left, 0, right - left + 1, scale.height()));
  }

  private Polyline curve(Waveform waveform, String styleClass) {
    int first = Math.max(0, Scale.START_MS - waveform.startMs());
    double[] points = new double[2 * Math.max(0, waveform.uv().size() - first)];
    for (int i = 0; i < points.length / 2; i++) {
      points[2 * i] = scale.x(waveform.startMs() + first + i);
      points[2 * i + 1] = scale.y(waveform.uv().get(first + i));
    }
    return Marks.styled(new Polyline(points), styleClass);
  }
}
