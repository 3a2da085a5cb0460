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
import org.hearken.app.ui.common.Texts;
import org.hearken.app.ui.protocols.ProtocolsView;
import org.hearken.stimulus.SpeechSound;
import org.jspecify.annotations.Nullable;

/** The Settings screen: one line here for each tab. */
public final class SettingsView extends StackPane {
  private static final Texts TEXT = Texts.of(SettingsView.class);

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
        "clinic", TEXT.get("section.CLINIC"), () -> new ClinicPage(clinic.records(), signedIn));
    tabs.add("protocols", TEXT.get("section.PROTOCOLS"), this::protocols);
    tabs.add("backup", AutomaticBackup.tabTitle(), backup::tab);

    SignedIn who = signedIn;
    if (who != null) {
      tabs.add("password", TEXT.get("section.PASSWORD"), () -> new PasswordPage(who));
      if (who.access().operator().isAdministrator()) {
        tabs.add(
            "operators",
            TEXT.get("section.OPERATORS"),
            () -> new OperatorsPage(who, clinic.folder()));
        tabs.add("server", TEXT.get("section.SERVER"), () -> new ServerPage(clinic.records()));
      }
    }
    tabs.add("audit", TEXT.get("section.AUDIT"), () -> new AuditPage(clinic.records(), signedIn));
    tabs.add("about", TEXT.get("about"), () -> about(clinic.folder()));
    getChildren().setAll(Controls.screen(Controls.label(TEXT.get("title"), Styles.TITLE_3), tabs));
  }

  private ProtocolsView protocols() {
    return new ProtocolsView(
        clinic.protocolLibrary(),
        () -> clinic.sounds().all().stream().map(SpeechSound::name).toList());
  }

  /** From the jar's manifest, which loose class files lack. */
  private static String version() {
    String version = SettingsView.class.getPackage().getImplementationVersion();
    return version == null ? TEXT.get("unpackaged") : TEXT.get("version", version);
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
                Controls.label(TEXT.get("data"), Styles.TEXT_BOLD),
                Controls.field(TEXT.get("folder"), folder),
                Controls.wrapped(TEXT.get("folderUse"), Styles.TEXT_MUTED)),
            Controls.card(
                Controls.label(TEXT.get("about"), Styles.TEXT_BOLD),
                new Label(version()),
                Notice.of(Notice.Kind.WARNING, TEXT.get("uncertified"))));
    cards.setMaxWidth(740);
    return cards;
  }
}
