package org.hearken.app.ui.settings;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.ui.access.AuditPage;
import org.hearken.app.ui.access.ClinicPage;
import org.hearken.app.ui.access.OperatorsPage;
import org.hearken.app.ui.access.PasswordPage;
import org.hearken.app.ui.access.ServerPage;
import org.hearken.app.ui.access.SignedIn;
import org.hearken.app.ui.backup.AutomaticBackup;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.protocols.ProtocolsView;
import org.hearken.stimulus.SpeechSound;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** The Settings screen: one line here for each tab. */
public final class SettingsView extends StackPane {

  private final Clinic clinic;
  private final @Nullable SignedIn signedIn;
  private final AutomaticBackup backup;

  public SettingsView(Clinic clinic, @Nullable SignedIn signedIn, AutomaticBackup backup) {
    this.backup = backup;
    this.clinic = clinic;
    this.signedIn = signedIn;
    rebuild();
    if (signedIn != null) {
      signedIn.operator().addListener((unused, old, now) -> rebuild());
    }
  }

  /** Starts afresh, with the tabs of whoever is signed in now. */
  private void rebuild() {
    SettingsTabs tabs = new SettingsTabs();
    tabs.add(
        "clinic", Messages.of("section.CLINIC"), () -> new ClinicPage(clinic.records(), signedIn));
    tabs.add("protocols", Messages.of("section.PROTOCOLS"), this::protocols);
    tabs.add("backup", AutomaticBackup.tabTitle(), backup::tab);

    SignedIn who = signedIn;
    if (who != null) {
      tabs.add("password", Messages.of("section.PASSWORD"), () -> new PasswordPage(who));
      if (who.access().operator().isAdministrator()) {
        tabs.add(
            "operators",
            Messages.of("section.OPERATORS"),
            () -> new OperatorsPage(who, clinic.folder()));
        tabs.add("server", Messages.of("section.SERVER"), () -> new ServerPage(clinic.records()));
      }
    }
    tabs.add(
        "audit", Messages.of("section.AUDIT"), () -> new AuditPage(clinic.records(), signedIn));
    tabs.add("about", Messages.of("about"), () -> about(clinic.folder()));
    getChildren()
        .setAll(Controls.screen(Controls.label(Messages.of("title"), Styles.TITLE_3), tabs));
  }

  private ProtocolsView protocols() {
    return new ProtocolsView(
        clinic.protocolLibrary(),
        () -> clinic.sounds().all().stream().map(SpeechSound::name).toList());
  }

  /** From the jar's manifest, which loose class files lack. */
  private static String version() {
    String version = SettingsView.class.getPackage().getImplementationVersion();
    return version == null ? Messages.of("unpackaged") : Messages.of("version", version);
  }

  private static VBox about(Path dataFolder) {
    TextField folder =
        Controls.textField(
            "data-folder", new SimpleStringProperty(dataFolder.toAbsolutePath().toString()));
    folder.setEditable(false);
    VBox cards =
        new VBox(
            12,
            Controls.card(
                Controls.label(Messages.of("data"), Styles.TEXT_BOLD),
                Controls.field(Messages.of("folder"), folder),
                Controls.wrapped(Messages.of("folderUse"), Styles.TEXT_MUTED)),
            Controls.card(
                Controls.label(Messages.of("about"), Styles.TEXT_BOLD),
                new Label(version()),
                Notice.of(Notice.Kind.WARNING, Messages.of("uncertified"))));
    cards.setMaxWidth(740);
    return cards;
  }
}
