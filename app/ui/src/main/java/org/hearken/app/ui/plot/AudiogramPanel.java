package org.hearken.app.ui.plot;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javafx.css.PseudoClass;
import javafx.scene.Group;
import javafx.scene.shape.Rectangle;
import org.hearken.app.plot.AudiogramPlot;
import org.hearken.app.plot.Ink;
import org.hearken.app.plot.Pen;
import org.hearken.app.plot.Pen.Align;
import org.hearken.app.programme.PointStatus;
import org.hearken.app.report.ThresholdWording;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.text.Messages;

/** One ear's audiogram, over a strip for the points that have no level to stand at. */
final class AudiogramPanel extends Group {
  static final double STRIP = 26;

  /** Below this the ear's name and the full units would run into each other. */
  private static final double ROOMY_OCTAVE = 32;

  private final NodePen pen = new NodePen();
  private final Ear ear;
  private final AudiogramPlot plot;

  AudiogramPanel(Ear ear, AudiogramPlot plot) {
    this.ear = ear;
    this.plot = plot;
    getStyleClass().add(Marks.earStyle(ear));
    getChildren().add(pen);
    boolean small = plot.octave() < ROOMY_OCTAVE;
    pseudoClassStateChanged(PseudoClass.getPseudoClass("small"), small);
    String units = Messages.of(small ? "audiogram.units.short" : "audiogram.units");
    pen.text(Ink.TICK, units, plot.width(), -24, Align.RIGHT);
    plot.drawGrid(pen, ear);
  }

  void highlight(AudiogramPoint point) {
    Rectangle band = new Rectangle(plot.x(point) - 11, 0, 22, plot.height() + STRIP - 2);
    getChildren().add(0, Marks.styled(band, "chosen-point"));
  }

  void drawEarlier(List<Threshold> visit) {
    plot.drawThresholds(Marks.styled(pen.at(0, 0, ear), "earlier-visit"), own(visit), one -> "");
  }

  void draw(List<Threshold> thresholds, Set<AudiogramPoint> conflicts) {
    Function<Threshold, String> flags =
        one -> ThresholdWording.marks(one, conflicts.contains(one.point()));
    plot.drawIntervals(pen, own(thresholds));
    plot.drawThresholds(pen, own(thresholds), flags);
    for (Threshold one : own(thresholds)) {
      if (one.estimate() instanceof Estimate.Inconclusive) {
        strip(one.point()).text(Ink.LETTER, "?", 0, 5, Align.CENTRE);
        strip(one.point()).text(Ink.FLAG, flags.apply(one), 8, -4, Align.LEFT);
      }
    }
  }

  /** A point that is still being sought has no symbol, since it has no threshold yet. */
  void drawUnfinished(PointStatus status) {
    double x = plot.x(status.point());
    Estimate.Interval range = status.narrowedTo();
    if (range != null) {
      double top = plot.y(range.lowDbEhl());
      pen.box(Ink.NARROWING, x - 5, top, 10, Math.max(3, plot.y(range.highDbEhl()) - top));
    }
    DbHl playing = status.playing();
    if (playing != null) {
      pen.circle(Ink.PLAYING, x, plot.y(playing.value()), 3);
    }
    strip(status.point()).text(Ink.LETTER, "…", 0, 1, Align.CENTRE);
  }

  private Pen strip(AudiogramPoint point) {
    return pen.at(plot.x(point), plot.height() + STRIP / 2, ear);
  }

  private List<Threshold> own(List<Threshold> thresholds) {
    return thresholds.stream().filter(one -> one.point().ear() == ear).toList();
  }
}
