package org.hearken.app.ui;

import java.nio.file.Path;
import javafx.animation.PauseTransition;
import javafx.geometry.Insets;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.SaveChooser;
import org.hearken.app.ui.common.Sheet;
import org.hearken.app.ui.common.Theme;
import org.hearken.app.ui.guide.Guide;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** What surrounds every screen: the stage, the theme, the guide, and the notice of a fault. */
final class WindowFrame {
  private static final double WIDTH = 1366;
  private static final double HEIGHT = 730;
  private static final Duration MOMENT = Duration.millis(500);

  private final BorderPane content = new BorderPane();

  /** The screen, and any sheets over it. */
  final StackPane layers = new StackPane(content);

  /** The layers, and the guide or the lock over them. */
  final StackPane holder = new StackPane(layers);

  final Guide guide = new Guide(holder, layers);
  final ThemeChoice theme;
  private final BorderPane root = new BorderPane(holder);
  private final PauseTransition moment = new PauseTransition(MOMENT);
  private final Stage stage;

  WindowFrame(Stage stage, Path dataFolder, SaveChooser chooser) {
    this.stage = stage;
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    Scene scene =
        new Scene(root, Math.min(WIDTH, screen.getWidth()), Math.min(HEIGHT, screen.getHeight()));
    theme = new ThemeChoice(dataFolder, why -> showFault(Notice.Kind.WARNING, why));
    // Before the first control is made, which would load JavaFX's own theme for nothing.
    theme.dark.subscribe(dark -> Theme.setDark(scene, dark));
    Theme.applyTo(scene);
    guide.listenTo(scene);
    chooser.installIn(scene);
    layers.setId(Sheet.LAYERS);
    holder.setMinSize(0, 0);
    content.setMinSize(0, 0);
    stage.setTitle(Messages.of("name"));
    stage.setScene(scene);
    stage.setMinWidth(Math.min(1240, screen.getWidth()));
    stage.setMinHeight(Math.min(680, screen.getHeight()));
  }

  /**
   * The window appears with its first screen, or with a splash if that takes more than a moment.
   */
  void showSoon() {
    // A quick start would only be held up by drawing these first.
    moment.setOnFinished(
        over -> {
          stage.getIcons().setAll(Logo.image());
          if (isEmpty()) {
            display(Splash.busy(Messages.of("opening")));
          }
        });
    moment.play();
  }

  void hide() {
    moment.stop();
    stage.hide();
  }

  boolean isEmpty() {
    return content.getCenter() == null;
  }

  void display(Node screen) {
    content.setCenter(screen);
    stage.show();
    StartupTrace.whenDrawn(stage.getScene(), screen.getClass().getSimpleName());
  }

  /** Takes away any sheet as well. */
  void displayAlone(Node screen) {
    layers.getChildren().retainAll(content);
    content.setDisable(false);
    display(screen);
  }

  void showFault(Notice.Kind kind, String text) {
    Notice fault = Notice.of(kind, text);
    fault.setId("fault");
    fault
        .getChildren()
        .add(
            Controls.button(
                "dismiss-fault", Messages.of("dismiss"), Feather.X, () -> root.setTop(null)));
    BorderPane.setMargin(fault, new Insets(8));
    // Outside what the lock hides: it may say that a sound has not stopped.
    root.setTop(fault);
  }
}
