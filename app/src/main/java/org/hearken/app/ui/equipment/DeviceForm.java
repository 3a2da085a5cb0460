package org.hearken.app.ui.equipment;

import static org.hearken.app.ui.equipment.EquipmentViewModel.TEXT;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Sheet;

/** The dialog that adds a device. */
final class DeviceForm {
  private DeviceForm() {}

  static void show(Node owner, EquipmentViewModel equipment) {
    DeviceFormViewModel model = new DeviceFormViewModel();
    TextField name = Controls.textField("device-name", model.name);
    name.setPromptText(TEXT.get("namePrompt"));
    Button cancel = new Button(TEXT.get("cancel"));
    cancel.setId("cancel-device");
    Button save = new Button(TEXT.get("addDevice"));
    save.setId("save-device");
    save.setDefaultButton(true);
    CheckBox swapped = new CheckBox(TEXT.get("swap"));
    swapped.setId("device-swapped");
    swapped.selectedProperty().bindBidirectional(model.swapped);
    Label wiringUse = Controls.wrapped("", "caption");
    wiringUse
        .textProperty()
        .bind(model.marker.map(marker -> TEXT.get(marker ? "markerUse" : "loopbackUse")));
    VBox form =
        new VBox(
            Controls.label(TEXT.get("newDevice"), Styles.TITLE_4),
            Controls.field(TEXT.get("name"), name),
            Controls.field(TEXT.get("host"), Controls.textField("device-host", model.host)),
            Controls.row(
                Controls.field(TEXT.get("port"), Controls.textField("device-port", model.port)),
                Controls.field(
                    TEXT.get("listenPort"), Controls.textField("listen-port", model.listenPort))),
            Controls.field(
                TEXT.get("wiring"),
                Controls.choice(
                    "device-wiring",
                    List.of(false, true),
                    model.marker,
                    marker -> TEXT.get(marker ? "markerWired" : "loopbackWired"))),
            wiringUse,
            swapped,
            Notice.following(model.message),
            Controls.row(Controls.spacer(), cancel, save));
    form.setPrefWidth(480);
    Sheet sheet = Sheet.show(owner, form, name);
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
