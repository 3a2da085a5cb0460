package org.hearken.app.ui.equipment;

import atlantafx.base.theme.Styles;
import java.util.Objects;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Sheet;
import org.hearken.patients.DeviceElsewhere;
import org.hearken.patients.SavedDevice;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** The dialog that makes another workstation's device this one's. */
final class TakeOverSheet {
  private TakeOverSheet() {}

  static void show(Node owner, EquipmentViewModel equipment) {
    ObjectProperty<@Nullable DeviceElsewhere> chosen = new SimpleObjectProperty<>();
    MessageProperty message = new MessageProperty();
    ComboBox<DeviceElsewhere> choice =
        Controls.choice("device-elsewhere", equipment.elsewhere, chosen, TakeOverSheet::words);
    choice.setPromptText(Messages.of("choose"));
    Button cancel = Controls.button("cancel-take-over", Messages.of("cancel"));
    Button take = Controls.button("confirm-take-over", Messages.of("takeOverConfirm"));
    take.disableProperty().bind(chosen.isNull());
    VBox form =
        new VBox(
            Controls.label(Messages.of("takeOverTitle"), Styles.TITLE_4),
            Controls.wrapped(Messages.of("takeOverText")),
            Controls.field(Messages.of("device"), choice),
            Notice.following(message),
            Controls.row(Controls.spacer(), cancel, take));
    form.setPrefWidth(520);
    Sheet sheet = Sheet.show(owner, form, choice);
    sheet.cancelWith(cancel);
    take.setOnAction(
        event ->
            equipment.takeOver(Objects.requireNonNull(chosen.get()), sheet::close, message::error));
  }

  private static String words(DeviceElsewhere other) {
    SavedDevice saved = other.device();
    return Messages.of(
        "namedAt", saved.name(), DeviceWords.place(new DeviceChoice(saved.name(), saved.uri())));
  }
}
