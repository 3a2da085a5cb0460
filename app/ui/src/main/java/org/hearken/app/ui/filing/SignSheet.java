package org.hearken.app.ui.filing;

import atlantafx.base.theme.Styles;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.hearken.app.signing.OpenWarning;
import org.hearken.app.signing.SignOff;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.stimulus.text.Messages;

/** Asks for a signature, once each open warning is ticked and the password typed. */
final class SignSheet {
  /** What the sheet's other parts need of the window's height. */
  private static final double OTHER_PARTS_HEIGHT = 400;

  private static final double LIST_WIDTH = 496;

  private SignSheet() {}

  static void show(Node owner, SignOff signOff, List<OpenWarning> warnings, Runnable signed) {
    Optional<String> obstacle = signOff.obstacle();
    if (obstacle.isPresent()) {
      Notice notice = Notice.of(Notice.Kind.ERROR, obstacle.get());
      notice.setId("sign-obstacle");
      new FilingSheet("sign", false, scrolling(owner, new VBox(notice)))
          .disabledWhile(new SimpleBooleanProperty(true))
          .show(owner, null, () -> () -> {}, signed);
      return;
    }
    SignerPassword password = new SignerPassword(signOff.records(), true);
    ObservableSet<OpenWarning> ticked = FXCollections.observableSet(new HashSet<>());
    VBox boxes = new VBox(8);
    warnings.forEach(warning -> boxes.getChildren().add(box(warning, ticked)));
    String patient = FilingSheet.describe(signOff.shown().patient());
    new FilingSheet(
            "sign",
            false,
            Controls.wrapped(Messages.of("signText", password.signer.name(), patient)),
            new VBox(
                6,
                Controls.wrapped(
                    Messages.of(warnings.isEmpty() ? "noWarnings" : "warnings"), Styles.TEXT_BOLD),
                scrolling(owner, boxes)),
            password.field)
        .disabledWhile(Bindings.size(ticked).lessThan(warnings.size()).or(password.missing))
        .show(
            owner,
            warnings.isEmpty() ? password.input() : boxes.getChildren().get(0),
            () -> {
              Set<OpenWarning> acknowledged = Set.copyOf(ticked);
              return password.use((signer, typed) -> signOff.sign(signer, typed, acknowledged));
            },
            signed);
  }

  private static CheckBox box(OpenWarning warning, Set<OpenWarning> ticked) {
    CheckBox box = new CheckBox(warning.text());
    box.getStyleClass().add("open-warning");
    box.setMnemonicParsing(false);
    box.setWrapText(true);
    box.setMinHeight(Region.USE_PREF_SIZE);
    box.selectedProperty()
        .addListener(
            (unused, was, selected) -> {
              if (selected) {
                ticked.add(warning);
              } else {
                ticked.remove(warning);
              }
            });
    return box;
  }

  /** The buttons stay in the window, however much there is to read. */
  private static Node scrolling(Node owner, VBox content) {
    content.setPadding(new Insets(2));
    // The pane takes its height from its content's, which depends on where the lines wrap.
    content.setPrefWidth(LIST_WIDTH);
    ScrollPane scroll = new ScrollPane(content);
    scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    scroll.prefViewportHeightProperty().bind(content.heightProperty());
    scroll.setMinHeight(0);
    scroll.setMaxHeight(Math.max(100, owner.getScene().getHeight() - OTHER_PARTS_HEIGHT));
    return scroll;
  }
}
