package org.hearken.app.ui.guide;

import atlantafx.base.theme.Styles;
import java.util.ArrayDeque;
import java.util.Deque;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** The guide's panel: a page, and the way back through the links that led to it. */
final class GuideView extends VBox {
  private static final double LINE_PX = 40;

  private final ScrollPane scroll = new ScrollPane();
  private final Deque<Place> trail = new ArrayDeque<>();
  private final Button back =
      Controls.button("guide-back", Messages.of("back"), Feather.ARROW_LEFT, this::back);

  GuideView(Place first, Runnable close) {
    setId("guide");
    getStyleClass().add("guide");
    scroll.setId("guide-text");
    scroll.setFitToWidth(true);
    scroll.setFocusTraversable(true);
    scroll.setAccessibleText(Messages.of("title"));
    scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    scroll.setVbarPolicy(ScrollPane.ScrollBarPolicy.ALWAYS);
    scroll.addEventFilter(KeyEvent.KEY_PRESSED, this::move);
    setVgrow(scroll, Priority.ALWAYS);
    HBox bar =
        Controls.row(
            Controls.label(Messages.of("title"), Styles.TITLE_4),
            Controls.spacer(),
            back,
            Controls.button(
                "guide-start", Messages.of("start"), Feather.BOOK_OPEN, () -> go(Place.START)),
            Controls.button("guide-close", Messages.of("close"), Feather.X, close));
    bar.getStyleClass().add("guide-bar");
    getChildren().addAll(bar, scroll);
    go(first);
  }

  @Override
  public void requestFocus() {
    scroll.requestFocus();
  }

  /** A scroll pane's own steps are shares of the page, whatever its length. */
  private void move(KeyEvent key) {
    double viewport = scroll.getViewportBounds().getHeight();
    double pixels =
        switch (key.getCode()) {
          case UP -> -LINE_PX;
          case DOWN -> LINE_PX;
          case PAGE_UP -> LINE_PX - viewport;
          case PAGE_DOWN -> viewport - LINE_PX;
          default -> 0;
        };
    if (pixels != 0 && scroll.getContent() instanceof PageView page) {
      double to = scroll.getVvalue() + pixels / Math.max(1, page.getHeight() - viewport);
      scroll.setVvalue(Math.max(0, Math.min(1, to)));
      key.consume();
    }
  }

  private void back() {
    trail.pop();
    go(trail.pop());
  }

  private void go(Place place) {
    trail.push(place);
    requestFocus();
    back.setDisable(trail.size() < 2);
    Background.SHARED.call(
        () -> Manual.read(place.page()),
        document -> {
          if (place.equals(trail.peek()) && getScene() != null) {
            show(
                new PageView(document, link -> place.follow(link).map(to -> () -> go(to))),
                place.anchor());
          }
        },
        why -> scroll.setContent(Notice.of(Notice.Kind.ERROR, why)));
  }

  private void show(PageView page, String anchor) {
    scroll.setContent(page);
    applyCss();
    layout();
    double top = page.heading(anchor).map(Region::getLayoutY).orElse(0.0);
    double viewport = scroll.getViewportBounds().getHeight();
    // Blank space below lets a page's last headings come to the top too.
    page.setMinHeight(Math.max(page.getHeight(), top + viewport));
    layout();
    scroll.setVvalue(top / Math.max(1, page.getHeight() - viewport));
  }
}
