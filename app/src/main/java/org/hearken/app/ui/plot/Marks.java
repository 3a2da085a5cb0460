package org.hearken.app.ui.plot;

import javafx.scene.Node;
import javafx.scene.shape.Line;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import org.hearken.app.ui.common.Texts;

/** Shapes that take their colour and weight from the stylesheet. */
final class Marks {
  static final Texts TEXT = Texts.of(Marks.class);

  private Marks() {}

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

  private static double sharp(double position) {
    return Math.floor(position) + 0.5;
  }
}
