package org.hearken.app.ui.plot;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Line;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import org.hearken.stimulus.Ear;

/** Shapes that take their colour and weight from the stylesheet. */
final class Marks {

  static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

  private Marks() {}

  static String earStyle(Ear ear) {
    return switch (ear) {
      case RIGHT -> "right-ear";
      case LEFT -> "left-ear";
      case BOTH -> "both-ears";
    };
  }

  static Node at(double x, double y, Node node) {
    node.setManaged(false);
    node.setLayoutX(x);
    node.setLayoutY(y);
    return node;
  }

  /** Nodes that stay are not taken out and put back, which would style them all again. */
  static void replace(Pane drawing, List<Node> nodes) {
    Set<Node> wanted = new LinkedHashSet<>(nodes);
    drawing.getChildren().retainAll(wanted);
    drawing.getChildren().forEach(wanted::remove);
    drawing.getChildren().addAll(wanted);
  }

  static <T extends Node> T styled(T node, String... styleClasses) {
    node.getStyleClass().addAll(styleClasses);
    return node;
  }

  /** On the middle of a pixel, which keeps a thin line sharp. */
  static Line line(double x1, double y1, double x2, double y2, String styleClass) {
    return styled(new Line(sharp(x1), sharp(y1), sharp(x2), sharp(y2)), styleClass);
  }

  static Text text(double x, double baseline, String text, String... styleClasses) {
    return styled(new Text(Math.rint(x), Math.rint(baseline), text), styleClasses);
  }

  static Text centred(double x, double baseline, String text, String styleClass) {
    Text centred = text(x - 25, baseline, text, styleClass);
    centred.setWrappingWidth(50);
    centred.setTextAlignment(TextAlignment.CENTER);
    return centred;
  }

  /**
   * Its box ends at the drawing's edge: any overhang makes the plot take its neighbours' clicks.
   */
  static Text rightAligned(double x, double baseline, String text, String styleClass) {
    double width = Math.max(0, Math.min(160, x));
    Text aligned = text(x - width, baseline, text, styleClass);
    aligned.setWrappingWidth(width);
    aligned.setTextAlignment(TextAlignment.RIGHT);
    aligned.setMouseTransparent(true);
    return aligned;
  }

  private static double sharp(double position) {
    return Math.floor(position) + 0.5;
  }
}
