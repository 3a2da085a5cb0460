package org.hearken.app.ui.access;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Dates;
import org.hearken.patients.Records;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The clinic's details and its time to lock. Everyone sees them; administrators change them. */
public final class ClinicPage extends VBox {
  private static final List<Integer> LOCK_MINUTES = List.of(1, 2, 5, 10, 15, 30, 60);

  private final Form form = new Form("clinic-notice");
  private final ClinicFields fields = new ClinicFields(form);
  private final ObjectProperty<Integer> lockMinutes = new SimpleObjectProperty<>();
  private final Records records;
  private final @Nullable SignedIn signedIn;

  /** The demo clinic has nobody signed in, and no lock. */
  public ClinicPage(Records records, @Nullable SignedIn signedIn) {
    this.records = records;
    this.signedIn = signedIn;
    VBox editable = new VBox(10, fields);
    if (signedIn != null) {
      lockMinutes.set(signedIn.lockMinutes.get());
      editable
          .getChildren()
          .add(
              Controls.field(
                  Messages.of("clinic.lock"),
                  Controls.choice(
                      "lock-minutes",
                      LOCK_MINUTES,
                      lockMinutes,
                      one -> Messages.of("minutes", one))));
    }
    editable
        .getChildren()
        .add(Controls.primary("save-clinic", Messages.of("save"), Feather.CHECK, this::save));
    boolean allowed = records.operator().isAdministrator();
    editable.setDisable(true);
    getChildren()
        .add(
            Form.panel(
                560,
                Controls.wrapped(
                    Messages.of(allowed ? "clinic.use" : "clinic.readOnly"), Styles.TEXT_MUTED),
                editable,
                form.notice));
    Background.IN_ORDER.call(
        () -> Map.entry(records.clinicDetails(), records.lockMinutes()),
        stored -> {
          fields.show(stored.getKey());
          lockMinutes.set(stored.getValue());
          editable.setDisable(!allowed);
        },
        why -> {
          form.refuse(why);
          editable.setDisable(!allowed);
        });
  }

  private void save() {
    Integer minutes = lockMinutes.get();
    fields
        .typed()
        .ifPresent(
            details ->
                form.run(
                    () -> {
                      records.setClinicDetails(details);
                      if (signedIn != null) {
                        records.setLockMinutes(minutes);
                      }
                    },
                    () -> {
                      if (signedIn != null) {
                        signedIn.lockMinutes.set(minutes);
                      }
                      Dates.follow(details.dates());
                      form.confirm(Messages.of("saved"));
                    }));
  }
}
