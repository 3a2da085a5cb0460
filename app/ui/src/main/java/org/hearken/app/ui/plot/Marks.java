package org.hearken.app.ui.plot;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.text.Text;
import org.hearken.app.plot.Pen;
import org.hearken.app.ui.common.Controls;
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

  static Text text(double x, double baseline, String text, String... styleClasses) {
    return styled(new Text(Math.rint(x), Math.rint(baseline), text), styleClasses);
  }

  /** Stays aligned when the stylesheet changes its font. */
  static Text aligned(Text text, Pen.Align align) {
    if (align != Pen.Align.LEFT) {
      double share = align == Pen.Align.CENTRE ? 0.5 : 1;
      text.layoutBoundsProperty()
          .subscribe(bounds -> text.setTranslateX(-Math.rint(share * bounds.getWidth())));
    }
    return text;
  }

  /** An entry of a key: a sample, and what it stands for. */
  static Label keyEntry(String name, Consumer<Pen> sample) {
    NodePen pen = new NodePen();
    sample.accept(pen);
    Label entry = Controls.label(name, "caption");
    entry.setGraphic(pen);
    return entry;
  }

  /**
   * A resize comes after the pulse has styled the scene, so new shapes would be black for a frame.
   */
  static void redrawOnResize(Node resized, Runnable draw) {
    resized
        .layoutBoundsProperty()
        .addListener(
            (unused, old, now) -> {
              draw.run();
              resized.applyCss();
            });
  }
}
