package org.hearken.app.ui.filing;

import atlantafx.base.theme.Styles;
import java.util.function.Supplier;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Dates;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Sheet;
import org.hearken.patients.Patient;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** A dialog for one change to the records. It closes once that is stored, or shows why not. */
final class FilingSheet extends VBox {

  private final Button yes;
  private final Button no = new Button(Messages.of("cancel"));
  private final Notice problem = new Notice();
  private final BooleanProperty working = new SimpleBooleanProperty();

  /** The name picks the title and the button's text, and gives the button its id. */
  FilingSheet(String name, boolean destructive, Node... body) {
    yes = Controls.button("filing-" + name, Messages.of(name + "Now"));
    yes.getStyleClass().add(destructive ? Styles.DANGER : Styles.ACCENT);
    yes.disableProperty().bind(working);
    no.setId("filing-cancel");
    no.disableProperty().bind(working);
    problem.setId("filing-problem");
    setPrefWidth(560);
    getChildren().add(Controls.label(Messages.of(name + "Title"), Styles.TITLE_4));
    getChildren().addAll(body);
    getChildren().addAll(problem, Controls.row(Controls.spacer(), no, yes));
  }

  static String describe(Patient patient) {
    return Messages.of(
        "patient", patient.displayName(), patient.recordNumber(), Dates.date(patient.birthDate()));
  }

  FilingSheet disabledWhile(BooleanExpression incomplete) {
    yes.disableProperty().bind(working.or(incomplete));
    return this;
  }

  /** The supplier reads the fields, and what it returns is run in the background. */
  void show(Node owner, @Nullable Node focus, Supplier<Runnable> change, Runnable done) {
    Sheet sheet = Sheet.show(owner, this, focus == null ? no : focus);
    sheet.cancelWith(no);
    yes.setOnAction(
        event -> {
          working.set(true);
          Background.IN_ORDER.run(
              change.get(),
              () -> {
                sheet.close();
                done.run();
              },
              why -> {
                working.set(false);
                problem.show(Notice.Kind.ERROR, why);
              });
        });
  }
}
