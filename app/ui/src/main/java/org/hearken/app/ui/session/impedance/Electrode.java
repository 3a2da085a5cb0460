package org.hearken.app.ui.session.impedance;

import java.util.Locale;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.hearken.app.report.Wording;
import org.hearken.patients.Impedances;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One electrode on the head diagram: a disc on the skin, and a card with its value and verdict. */
final class Electrode {
  static final double DISC_PX = 32;

  private final FontIcon symbol = new FontIcon(Feather.MINUS);
  private final StackPane disc = new StackPane(symbol);
  private final Label value = new Label();
  private final Label verdict = new Label();
  private final VBox card;

  Electrode(String name) {
    Label place = new Label(Messages.of(name));
    place.getStyleClass().add("figure-name");
    value.getStyleClass().add("electrode-value");
    value.setId(name + "-impedance");
    verdict.getStyleClass().add("electrode-verdict");
    verdict.setId(name + "-verdict");
    verdict.setWrapText(true);
    card = new VBox(place, value, verdict);
    card.getStyleClass().add("electrode-card");
    disc.getStyleClass().add("electrode-disc");
    disc.setPrefSize(DISC_PX, DISC_PX);
  }

  Region disc() {
    return disc;
  }

  Region card() {
    return card;
  }

  void show(double kOhm, Impedances.Verdict judged) {
    value.setText(
        kOhm < Impedances.OPEN_KOHM
            ? Messages.of("kOhm", kOhm)
            : Messages.of("kOhm.open", Impedances.OPEN_KOHM));
    verdict.setText(Wording.of(judged));
    symbol.setIconCode(
        switch (judged) {
          case GOOD -> Feather.CHECK;
          case ACCEPTABLE -> Feather.ALERT_CIRCLE;
          case POOR -> Feather.X;
        });
    colour(judged);
  }

  void showNoReading() {
    value.setText(Messages.of("kOhm.none"));
    verdict.setText(Messages.of("noReading"));
    symbol.setIconCode(Feather.MORE_HORIZONTAL);
    colour(null);
  }

  /** For the ground, which carries the test signal and has no value of its own. */
  void showNote(String note) {
    card.getChildren().remove(value);
    verdict.setText(note);
    verdict.getStyleClass().setAll("label");
  }

  private void colour(Impedances.@Nullable Verdict judged) {
    for (Impedances.Verdict each : Impedances.Verdict.values()) {
      PseudoClass state = PseudoClass.getPseudoClass(each.name().toLowerCase(Locale.ROOT));
      card.pseudoClassStateChanged(state, each == judged);
      disc.pseudoClassStateChanged(state, each == judged);
    }
  }
}
