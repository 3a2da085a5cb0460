package org.hearken.app.ui.access;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.hearken.app.clinic.FirstStart;
import org.hearken.app.ui.common.Controls;
import org.hearken.patients.ClinicDetails;
import org.hearken.patients.ClinicDetails.Paper;
import org.hearken.patients.access.KeyRing;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** Sets up a clinic and its administrator. */
public final class FirstStartView extends StackPane {
  private static final Set<String> LETTER_AND_60_HZ = Set.of("US", "CA", "MX", "PH", "CO", "VE");

  private final Form form = new Form("first-start-notice");
  private final ClinicFields clinic = new ClinicFields(form);
  private final TextField administrator = Form.text("operator-name");
  private final NewPassword password = new NewPassword(Messages.of("password"), this::create);
  private final HBox doors = Controls.row();
  private final FirstStart firstStart;
  private final BiConsumer<KeyRing.Created, ClinicDetails> created;

  public FirstStartView(FirstStart firstStart, BiConsumer<KeyRing.Created, ClinicDetails> created) {
    this.firstStart = firstStart;
    this.created = created;
    if (LETTER_AND_60_HZ.contains(Locale.getDefault(Locale.Category.FORMAT).getCountry())) {
      clinic.show(new ClinicDetails("", null, Paper.LETTER, 60));
    }
    doors.disableProperty().bind(form.busy);
    getChildren()
        .add(
            Form.panel(
                860,
                Controls.label(Messages.of("first.title"), Styles.TITLE_3),
                Controls.wrapped(Messages.of("first.text"), Styles.TEXT_MUTED),
                new HBox(
                    32,
                    column("first.clinic", clinic),
                    column(
                        "first.administrator",
                        new VBox(
                            10,
                            Controls.field(Messages.of("first.name"), administrator),
                            password))),
                form.notice,
                Controls.row(
                    Controls.primary(
                        "create-clinic", Messages.of("first.create"), Feather.CHECK, this::create),
                    form.progress(),
                    Controls.spacer(),
                    doors)));
    Platform.runLater(clinic.firstField()::requestFocus);
  }

  /** Offers another way to begin. Its page is given the way back here. */
  public void addDoor(String name, Function<Runnable, Node> page) {
    Node panel = getChildren().get(0);
    Runnable back = () -> getChildren().setAll(panel);
    doors
        .getChildren()
        .add(
            Form.link(
                "door-" + name,
                Messages.of("door." + name),
                () -> getChildren().setAll(page.apply(back))));
  }

  private static VBox column(String heading, Node fields) {
    VBox column = new VBox(10, Controls.label(Messages.of(heading), Styles.TEXT_BOLD), fields);
    column.setPrefWidth(390);
    return column;
  }

  private void create() {
    String name = administrator.getText();
    clinic
        .typed()
        .ifPresent(
            details ->
                password
                    .typed(form)
                    .ifPresent(
                        typed ->
                            form.submit(
                                () -> firstStart.begin(name, typed),
                                keys -> created.accept(keys, details))));
  }
}
