package org.hearken.app.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;

/** Finds what an operator could not read or reach in a scene. Call it on the FX thread. */
public final class Clipping {
  /** Rounding to whole pixels moves an edge by this much. */
  private static final double SLACK = 1.5;

  private Clipping() {}

  /** Each text that is cut short, and each part that sticks out of what holds it. */
  public static List<String> in(Scene scene) {
    List<String> faults = new ArrayList<>();
    inspect(scene.getRoot(), faults);
    return faults;
  }

  /** Whether a screen needs more room than it has, and can be seen whole only by scrolling. */
  static boolean scrolls(Scene scene) {
    return scene.getRoot().lookupAll(".overflow").stream()
        .map(ScrollPane.class::cast)
        .anyMatch(
            pane ->
                pane.getContent().getLayoutBounds().getHeight() > pane.getHeight() + SLACK
                    || pane.getContent().getLayoutBounds().getWidth() > pane.getWidth() + SLACK);
  }

  /** Whether all of a control's text is drawn. */
  static boolean whole(Labeled control) {
    return control.getChildrenUnmodifiable().stream()
        .filter(Text.class::isInstance)
        .map(Text.class::cast)
        .filter(text -> text.getStyleClass().contains("text"))
        .allMatch(
            text ->
                control.getContentDisplay() == ContentDisplay.GRAPHIC_ONLY
                    || text.getText().equals(Objects.toString(control.getText(), "")));
  }

  /** The centre, and a point just within each rounded corner. */
  static List<Point2D> cornersAndCentre(Node node) {
    Bounds box = node.localToScene(node.getLayoutBounds());
    return List.of(
        new Point2D(box.getCenterX(), box.getCenterY()),
        new Point2D(box.getMinX() + 3, box.getMinY() + 3),
        new Point2D(box.getMaxX() - 3, box.getMinY() + 3),
        new Point2D(box.getMinX() + 3, box.getMaxY() - 3),
        new Point2D(box.getMaxX() - 3, box.getMaxY() - 3));
  }

  private static void inspect(Node node, List<String> faults) {
    if (!node.isVisible() || node instanceof ScrollBar) {
      return;
    }
    // A name may be any length; where it is shortened, pointing at it gives the rest.
    if (node instanceof Labeled control && !whole(control) && !toldInFull(control)) {
      faults.add("cut short: " + name(node));
    }
    if ((node instanceof Control || node instanceof Pane)
        && node.getParent() instanceof Pane holder
        && sticksOut(node, holder)) {
      faults.add("sticks out: " + name(node) + " of " + name(holder));
    }
    if (node instanceof Parent parent) {
      parent.getChildrenUnmodifiable().forEach(child -> inspect(child, faults));
    }
  }

  private static boolean toldInFull(Labeled control) {
    return control.getTooltip() != null && control.getTooltip().getText().equals(control.getText());
  }

  private static boolean sticksOut(Node node, Region holder) {
    // A control lays out its own parts, such as a table's rows, and clips them on purpose.
    boolean skin =
        holder.getParent() instanceof Control
            || Stream.iterate((Node) holder, Objects::nonNull, Node::getParent)
                .limit(3)
                .anyMatch(each -> each.getStyleClass().contains("tab-header-area"))
            || (holder.getParent() != null
                && holder.getParent().getStyleClass().contains("viewport"));
    Bounds box = node.localToParent(node.getLayoutBounds());
    return !skin
        && node.isManaged()
        && (box.getMinX() < -SLACK
            || box.getMinY() < -SLACK
            || box.getMaxX() > holder.getWidth() + SLACK
            || box.getMaxY() > holder.getHeight() + SLACK);
  }

  private static String name(Node node) {
    return node instanceof Labeled control
        ? "“" + control.getText() + "”"
        : node.getClass().getSimpleName()
            + (node.getId() == null ? node.getStyleClass() : "#" + node.getId());
  }
}
