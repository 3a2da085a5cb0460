package org.hearken.app.ui.plot;

import java.util.Locale;
import java.util.stream.DoubleStream;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import org.hearken.app.plot.Ink;
import org.hearken.app.plot.Pen;
import org.hearken.stimulus.Ear;
import org.jetbrains.annotations.ApiStatus;

/** Paints a plot as shapes, each with its ink's name as its style class. */
@ApiStatus.Internal
public final class NodePen extends Group implements Pen {
  public NodePen() {}

  /** With its origin at this point of its parent. */
  NodePen(double x, double y) {
    Marks.at(x, y, this);
  }

  @Override
  public NodePen at(double x, double y, Ear ear) {
    NodePen pen = Marks.styled(new NodePen(x, y), Marks.earStyle(ear));
    getChildren().add(pen);
    return pen;
  }

  @Override
  public void line(Ink ink, double... xy) {
    // A ruled line lies on the middle of its pixels, which keeps it sharp.
    boolean ruled = xy.length >= 4 && xy.length <= 10 && (xy[0] == xy[2] || xy[1] == xy[3]);
    add(
        ink,
        new Polyline(
            ruled && ink != Ink.SYMBOL
                ? DoubleStream.of(xy).map(at -> Math.floor(at) + 0.5).toArray()
                : xy));
  }

  @Override
  public void box(Ink ink, double left, double top, double width, double height) {
    add(ink, new Rectangle(left, top, width, height));
  }

  @Override
  public void circle(Ink ink, double x, double y, double radius) {
    add(ink, new Circle(x, y, radius));
  }

  @Override
  public void text(Ink ink, String text, double x, double baseline, Align align) {
    add(ink, Marks.aligned(Marks.text(x, baseline, text), align));
  }

  /** The stylesheet sets the font, so the pen must be in its scene by now. */
  @Override
  public double width(Ink ink, String text) {
    Text sample = new Text(text);
    add(ink, sample);
    sample.applyCss();
    double width = sample.getLayoutBounds().getWidth();
    getChildren().remove(sample);
    return width;
  }

  private void add(Ink ink, Node node) {
    getChildren().add(Marks.styled(node, ink.name().toLowerCase(Locale.ROOT).replace('_', '-')));
  }
}
