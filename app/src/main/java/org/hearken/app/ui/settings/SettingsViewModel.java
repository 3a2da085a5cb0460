package org.hearken.app.ui.settings;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Texts;
import org.hearken.patients.Records;

/** The clinic's name, saved as it is typed. */
final class SettingsViewModel {
  static final Texts TEXT = Texts.of(SettingsViewModel.class);

  final StringProperty clinicName = new SimpleStringProperty("");
  final BooleanProperty loaded = new SimpleBooleanProperty();
  final ObjectProperty<Notice.Message> message = new SimpleObjectProperty<>(Notice.Message.NONE);

  SettingsViewModel(Records records, Background background) {
    background.call(
        records::clinicName,
        stored -> {
          clinicName.set(stored);
          clinicName.addListener(
              (unused, old, typed) ->
                  background.run(
                      () -> records.setClinicName(typed.strip()),
                      () -> message.set(Notice.Message.success(TEXT.get("saved"))),
                      this::fail));
          loaded.set(true);
        },
        this::fail);
  }

  /** From the jar's manifest, which loose class files lack. */
  static String version() {
    String version = SettingsViewModel.class.getPackage().getImplementationVersion();
    return version == null ? TEXT.get("unpackaged") : TEXT.get("version", version);
  }

  private void fail(String why) {
    message.set(Notice.Message.error(why));
  }
}
