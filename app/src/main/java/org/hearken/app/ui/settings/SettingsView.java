package org.hearken.app.ui.settings;

import static org.hearken.app.ui.settings.SettingsViewModel.TEXT;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import javafx.beans.property.SimpleStringProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.Records;

/** The Settings screen. */
public final class SettingsView extends StackPane {
  public SettingsView(Records records, Path dataFolder) {
    SettingsViewModel model = new SettingsViewModel(records, Background.IN_ORDER);
    TextField clinicName = Controls.textField("clinic-name", model.clinicName);
    clinicName.editableProperty().bind(model.loaded);
    TextField folder =
        Controls.textField(
            "data-folder", new SimpleStringProperty(dataFolder.toAbsolutePath().toString()));
    folder.setEditable(false);
    VBox screen =
        Controls.screen(
            Controls.label(TEXT.get("title"), Styles.TITLE_3),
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
    screen.setMaxWidth(780);
    setAlignment(Pos.TOP_LEFT);
    getChildren().add(screen);
  }
}
