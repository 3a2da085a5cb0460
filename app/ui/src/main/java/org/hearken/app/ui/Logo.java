package org.hearken.app.ui;

import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.SVGPath;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import org.hearken.app.ui.common.Theme;

/** A P1, N1 and P2 on a tile: the drawing in icon.svg, which JavaFX cannot load. */
final class Logo extends StackPane {
  private static final String RESPONSE =
      "M9 34H14C17 34 17 26 20 26C24 26 24 49 29 49C34 49 34 15 40 15C46 15 45 34 51 34H55";
  private static final double DRAWN_SIZE = 64;

  /** For the title bar and the task bar. */
  static Image image() {
    StackPane root = new StackPane(new Logo(DRAWN_SIZE));
    root.setStyle("-fx-background-color: transparent");
    Scene scene = new Scene(root, Color.TRANSPARENT);
    Theme.applyTo(scene);
    return scene.snapshot(null);
  }

  Logo(double size) {
    SVGPath response = new SVGPath();
    response.setContent(RESPONSE);
    response.getStyleClass().add("response");
    response.setStrokeWidth(5);
    response.setStrokeLineCap(StrokeLineCap.ROUND);
    response.setStrokeLineJoin(StrokeLineJoin.ROUND);
    response.setScaleX(size / DRAWN_SIZE);
    response.setScaleY(size / DRAWN_SIZE);
    getStyleClass().add("logo");
    setMinSize(size, size);
    setPrefSize(size, size);
    setMaxSize(size, size);
    getChildren().add(new Group(response));
  }
}
