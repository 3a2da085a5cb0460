package org.hearken.app.ui.plot;

import java.util.Locale;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import org.hearken.analysis.Peak;
import org.hearken.analysis.RunResult;
import org.hearken.analysis.Waveform;
import org.hearken.app.report.Wording;

/** One run: its level and outcome, its average over the two halves and the noise, and its peaks. */
final class TraceRow extends Group {
  private final Scale scale;

  TraceRow(Trace trace, Scale scale) {
    this.scale = scale;
    RunResult result = trace.result();
    getStyleClass().addAll("trace", trace.earStyle());
    if (trace.live()) {
      Rectangle highlight = new Rectangle(0.5, 0.5, scale.width() - 8, scale.height() - 1);
      highlight.setArcWidth(10);
      highlight.setArcHeight(10);
      getChildren().add(Marks.styled(highlight, "live-row"));
    }
    String level = Wording.level(trace.level());
    // Until a run ends its figures say "inconclusive", which would read as a result.
    String outcome = trace.live() ? Marks.TEXT.get("live") : Wording.of(result.decision());
    String outcomeStyle = trace.live() ? "live" : result.decision().name().toLowerCase(Locale.ROOT);
    getChildren()
        .addAll(
            Marks.text(6, scale.y(0) - 2, level, "level"),
            Marks.text(6, scale.y(0) + 13, outcome, "outcome", outcomeStyle),
            plot(result));
    result.peaks().forEach(this::mark);
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleText(String.join(", ", WaveformStack.heading(trace), level, outcome));
  }

  private Group plot(RunResult result) {
    double left = scale.x(Scale.START_MS);
    double right = scale.x(scale.endMs());
    Group plot = new Group();
    for (int ms = 0; ms <= scale.endMs(); ms += 100) {
      double x = scale.x(ms);
      plot.getChildren().add(Marks.line(x, 0, x, scale.height(), ms == 0 ? "rule" : "grid"));
    }
    Double noiseUv = result.residualNoiseUv();
    if (noiseUv != null) {
      Rectangle band =
          new Rectangle(left, scale.y(noiseUv), right - left, scale.pixels(2 * noiseUv));
      plot.getChildren().add(Marks.styled(band, "noise-band"));
    }
    plot.getChildren()
        .addAll(
            Marks.line(left, scale.y(0), right, scale.y(0), "rule"),
            curve(result.halfA(), "half"),
            curve(result.halfB(), "half"),
            curve(result.average(), "average"));
    plot.setClip(new Rectangle(left, 0, right - left + 1, scale.height()));
    return plot;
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

  private void mark(Peak peak) {
    double x = scale.x(peak.latencyMs());
    double y = scale.y(Math.max(-scale.rangeUv(), Math.min(scale.rangeUv(), peak.amplitudeUv())));
    double baseline = peak.name().startsWith("N") ? y + 12 : y - 4;
    getChildren()
        .addAll(
            Marks.styled(new Circle(x, y, 2), "peak-dot"),
            Marks.centred(x, baseline, peak.name(), "peak"));
  }
}
