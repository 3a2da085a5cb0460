package org.hearken.app.ui.equipment;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.hearken.acquisition.devices.Amplifiers;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Sheet;
import org.hearken.stimulus.text.Messages;

/** The dialog that adds a device. */
final class DeviceForm {
  private DeviceForm() {}

  static void show(Node owner, EquipmentViewModel equipment) {
    DeviceFormViewModel model = new DeviceFormViewModel();
    Node kind =
        Controls.choice(
            "device-kind",
            Amplifiers.providers(),
            model.kind,
            one -> DeviceWords.of(one, "kindChoice"));
    TextField name = Controls.textField("device-name", model.name);
    name.setPromptText(Messages.of("namePrompt"));
    Button cancel = Controls.button("cancel-device", Messages.of("cancel"));
    Button save = Controls.button("save-device", Messages.of("addDevice"));
    save.setDefaultButton(true);

    VBox ofKind = new VBox(12);
    model.kind.subscribe(
        now -> {
          ofKind.getChildren().setAll(new DeviceFields(model, now).rows());
        });
    Notice message = Notice.following("device-message", model.message);
    VBox form =
        new VBox(
            Controls.label(Messages.of("newDevice"), Styles.TITLE_4),
            Controls.field(Messages.of("kind"), kind),
            Controls.field(Messages.of("name"), name),
            ofKind,
            message,
            Controls.row(Controls.spacer(), cancel, save));
    form.setPrefWidth(580);
    Sheet sheet = Sheet.show(owner, form, kind);
    cancel.setOnAction(event -> sheet.close());
    save.setOnAction(
        event ->
            model
                .device()
                .ifPresent(
                    device ->
                        equipment.add(
                            device,
                            sheet::close,
                            why -> model.message.set(Notice.Message.error(why)))));
  }
}
