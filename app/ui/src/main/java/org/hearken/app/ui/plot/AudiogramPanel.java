package org.hearken.app.ui.plot;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import org.hearken.app.programme.PointStatus;
import org.hearken.app.report.ThresholdWording;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;
import org.hearken.stimulus.text.Messages;

/** One ear's grid, and what is drawn on it. */
final class AudiogramPanel extends Group {
  /** Below this the ear's name and the full units would run into each other. */
  private static final double ROOMY_OCTAVE = 32;

  private final Ear ear;
  private final AudiogramScale scale;
  private final Set<AudiogramPoint> conflicts;

  AudiogramPanel(Ear ear, AudiogramScale scale, Set<AudiogramPoint> conflicts) {
    this.conflicts = conflicts;
    this.ear = ear;
    this.scale = scale;
    setManaged(false);
    getStyleClass().add(Marks.earStyle(ear));
    double top = scale.y(AudiogramScale.TOP_DB);
    double bottom = scale.y(AudiogramScale.BOTTOM_DB);
    add(Marks.text(scale.left(), 14, Messages.of("ear." + ear), "heading"));
    boolean small = scale.octave() < ROOMY_OCTAVE;
    pseudoClassStateChanged(PseudoClass.getPseudoClass("small"), small);
    String units = Messages.of(small ? "audiogram.units.short" : "audiogram.units");
    add(Marks.rightAligned(scale.right(), 14, units, "tick"));
    for (int db = AudiogramScale.TOP_DB; db <= AudiogramScale.BOTTOM_DB; db += 10) {
      double y = scale.y(db);
      add(Marks.line(scale.left(), y, scale.right(), y, db == 0 ? "zero" : "grid"));
      if (db % 20 == 0 || scale.octave() > 36) {
        add(Marks.rightAligned(scale.left() - 5, y + 4, Messages.of("number", db), "tick"));
      }
    }
    for (int hz = 250; hz <= 8000; hz *= 2) {
      add(Marks.line(scale.x(hz), top, scale.x(hz), bottom, "rule"));
      String name = hz < 1000 ? Messages.of("number", hz) : Messages.of("kilo", hz / 1000);
      add(Marks.centred(scale.x(hz), top - 6, name, "tick"));
    }
    for (int hz : List.of(3000, 6000)) {
      add(Marks.line(scale.x(hz), top, scale.x(hz), bottom, "half-octave"));
    }
    add(Marks.line(scale.left(), top, scale.left(), bottom, "rule"));
    add(Marks.line(scale.right(), top, scale.right(), bottom, "rule"));
  }

  double height() {
    return scale.y(AudiogramScale.BOTTOM_DB) + AudiogramScale.STRIP;
  }

  double x(AudiogramPoint point) {
    return scale.x(point.hz()) + AudiogramSymbol.offset(point);
  }

  void highlight(AudiogramPoint point) {
    double top = scale.y(AudiogramScale.TOP_DB);
    Rectangle band = new Rectangle(x(point) - 11, top, 22, scale.stripY() + 11 - top);
    band.setArcWidth(8);
    band.setArcHeight(8);
    getChildren().add(0, Marks.styled(band, "chosen-point"));
  }

  void draw(List<Threshold> thresholds, boolean earlier) {
    Group layer = Marks.styled(new Group(), earlier ? "earlier-visit" : "this-visit");
    List<Threshold> own =
        thresholds.stream()
            .filter(threshold -> threshold.point().ear() == ear)
            .sorted(
                Comparator.comparing((Threshold one) -> one.point().transducer())
                    .thenComparingInt(one -> one.point().hz()))
            .toList();
    for (int i = 1; i < own.size(); i++) {
      join(own.get(i - 1), own.get(i)).ifPresent(layer.getChildren()::add);
    }
    own.stream()
        .filter(one -> !(earlier && one.estimate() instanceof Estimate.Inconclusive))
        .forEach(one -> layer.getChildren().add(mark(one, earlier)));
    add(layer);
  }

  /** A point that is still being sought has no symbol, since it has no threshold yet. */
  void drawUnfinished(PointStatus status) {
    double x = x(status.point());
    Estimate.Interval range = status.narrowedTo();
    if (range != null) {
      double top = scale.y(range.lowDbEhl());
      double height = Math.max(3, scale.y(range.highDbEhl()) - top);
      add(Marks.styled(new Rectangle(x - 5, top, 10, height), "narrowing"));
    }
    DbHl playing = status.playing();
    if (playing != null) {
      add(Marks.styled(new Circle(x, scale.y(playing.value()), 3), "playing"));
    }
    add(Marks.centred(x, scale.stripY() + 1, "…", "unfinished"));
  }

  /** Only neighbouring air-conduction thresholds are joined: a line claims what lies between. */
  private Optional<Line> join(Threshold low, Threshold high) {
    if (low.point().transducer() == high.point().transducer()
        && low.point().transducer() != Transducer.BONE
        && low.estimate() instanceof Estimate.Found from
        && high.estimate() instanceof Estimate.Found to
        && !from.atMost()
        && !to.atMost()) {
      Point2D start = new Point2D(x(low.point()), scale.y(from.correctedDbEhl()));
      Point2D end = new Point2D(x(high.point()), scale.y(to.correctedDbEhl()));
      Point2D clear = end.subtract(start).normalize().multiply(9);
      start = start.add(clear);
      end = end.subtract(clear);
      return Optional.of(
          Marks.styled(new Line(start.getX(), start.getY(), end.getX(), end.getY()), "join"));
    }
    return Optional.empty();
  }

  private Node mark(Threshold threshold, boolean earlier) {
    Group mark = Marks.styled(new Group(), "threshold");
    Node symbol =
        AudiogramSymbol.of(ear, threshold.point().transducer(), threshold.masked()).draw();
    double y = scale.stripY();
    if (threshold.estimate() instanceof Estimate.Found found) {
      y = scale.y(found.correctedDbEhl());
      Estimate.Interval range = found.interval();
      if (range != null && !earlier) {
        double top = scale.y(range.lowDbEhl()) - y;
        double bottom = scale.y(range.highDbEhl()) - y;
        mark.getChildren().add(Marks.styled(new Rectangle(-2.5, top, 5, bottom - top), "interval"));
      }
      mark.getChildren().add(symbol);
      if (found.atMost()) {
        mark.getChildren().add(Marks.centred(0, -9, "↑", "flag"));
      }
    } else if (threshold.estimate() instanceof Estimate.NoResponse none) {
      y = scale.y(none.loudest().value());
      mark.getChildren().addAll(symbol, AudiogramSymbol.arrow(ear));
    } else {
      mark.getChildren().add(Marks.centred(0, 5, "?", "undecided"));
    }
    String flags = ThresholdWording.marks(threshold, conflicts.contains(threshold.point()));
    if (!flags.isEmpty() && !earlier) {
      mark.getChildren().add(Marks.text(8, -4, flags, "flag"));
    }
    mark.setLayoutX(Math.floor(x(threshold.point())) + 0.5);
    mark.setLayoutY(Math.floor(y) + 0.5);
    return mark;
  }

  private void add(Node node) {
    getChildren().add(node);
  }
}
