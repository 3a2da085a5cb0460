package org.hearken.app.ui.settings;

import org.hearken.app.ui.backup.AutomaticBackup;
import static org.hearken.app.ui.settings.SettingsViewModel.TEXT;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.protocols.ProtocolsView;
import org.hearken.patients.Records;
import org.hearken.stimulus.SpeechSound;

/** The Settings screen: one line here for each tab. */
public final class SettingsView extends StackPane {
  private final Clinic clinic;
  private final AutomaticBackup backup;

  public SettingsView(Clinic clinic, AutomaticBackup backup) {
    this.backup = backup;
    this.clinic = clinic;
    rebuild();
  }

  /** Starts afresh, with the tabs of whoever is signed in now. */
  public void rebuild() {
    SettingsTabs tabs = new SettingsTabs();
    tabs.add("general", TEXT.get("section.GENERAL"), () -> general(clinic.records(), clinic.folder()));
    tabs.add("protocols", TEXT.get("section.PROTOCOLS"), this::protocols);
    tabs.add("backup", AutomaticBackup.tabTitle(), backup::tab);

    getChildren()
        .setAll(Controls.screen(Controls.label(TEXT.get("title"), Styles.TITLE_3), tabs));
  }

  private ProtocolsView protocols() {
    return new ProtocolsView(
        clinic.protocolLibrary(),
        () -> clinic.sounds().all().stream().map(SpeechSound::name).toList());
  }

  private static VBox general(Records records, Path dataFolder) {
    SettingsViewModel model = new SettingsViewModel(records, Background.IN_ORDER);
    TextField clinicName = Controls.textField("clinic-name", model.clinicName);
    clinicName.editableProperty().bind(model.loaded);
    TextField folder =
        Controls.textField(
            "data-folder", new SimpleStringProperty(dataFolder.toAbsolutePath().toString()));
    folder.setEditable(false);
    VBox cards =
        new VBox(
            12,
            Controls.card(
                Controls.label(TEXT.get("report"), Styles.TEXT_BOLD),
                Controls.field(TEXT.get("clinicName"), clinicName),
                Controls.wrapped(TEXT.get("clinicNameUse"), Styles.TEXT_MUTED),
                Notice.following(model.message)),
            Controls.card(
                Controls.label(TEXT.get("data"), Styles.TEXT_BOLD),
                Controls.field(TEXT.get("folder"), folder),
                Controls.wrapped(TEXT.get("folderUse"), Styles.TEXT_MUTED)),
            Controls.card(
                Controls.label(TEXT.get("about"), Styles.TEXT_BOLD),
                new Label(SettingsViewModel.version()),
                Notice.of(Notice.Kind.WARNING, TEXT.get("uncertified"))));
    cards.setMaxWidth(740);
    return cards;
  }
}
