package org.hearken.app.ui.protocols;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.hearken.app.protocol.ProtocolField;
import org.hearken.app.ui.common.Confirmation;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Sheet;
import org.hearken.stimulus.text.Messages;

/** The dialog that edits a protocol. */
final class ProtocolForm {
  private final ProtocolFormViewModel model;

  private ProtocolForm(ProtocolFormViewModel model) {
    this.model = model;
  }

  static void show(Node owner, ProtocolFormViewModel model, ProtocolsViewModel protocols) {
    ProtocolForm fields = new ProtocolForm(model);
    Node name = fields.control(ProtocolField.NAME);
    Button cancel = Controls.button("cancel-protocol", Messages.of("cancel"));
    cancel.setMinWidth(Region.USE_PREF_SIZE);
    Button save = Controls.button("save-protocol", Messages.of("save"));
    save.setMinWidth(Region.USE_PREF_SIZE);
    save.setDefaultButton(true);
    Notice notice = Notice.following("protocol-problem", model.message);
    ScrollPane scroll = new ScrollPane(FieldColumns.of(fields::control));
    scroll.setFitToWidth(true);
    // The same height with and without a message, so that the fields never move under the pointer.
    HBox footer = Controls.row(notice, Controls.spacer(), cancel, save);
    footer.setMinHeight(54);
    VBox form =
        new VBox(
            Controls.label(
                Messages.of(model.replaces == null ? "new" : "editTitle"), Styles.TITLE_4),
            Controls.field(FieldText.caption(ProtocolField.NAME), name),
            scroll,
            footer);
    form.getStyleClass().add("protocol-form");
    form.setPrefWidth(1040);
    Sheet sheet = Sheet.show(owner, form, name);
    scroll.maxHeightProperty().bind(owner.getScene().heightProperty().subtract(240));
    Runnable leave =
        () -> {
          if (model.changed()) {
            Confirmation.ask(
                form,
                Messages.of("discardTitle"),
                Messages.of("discardText"),
                Messages.of("discard"),
                sheet::close);
          } else {
            sheet.close();
          }
        };
    cancel.setOnAction(event -> leave.run());
    save.setOnAction(event -> protocols.save(model, sheet::close));
  }

  private Node control(ProtocolField field) {
    Object value = model.draft.get().value(field);
    List<Object> options = List.copyOf(model.options(field));
    Node control;
    if (options.isEmpty()) {
      control = typed(field, value);
    } else if (value instanceof List<?> ticked) {
      control = ticks(field, options, ticked);
    } else {
      ObjectProperty<Object> chosen = new SimpleObjectProperty<>(value);
      ComboBox<Object> box =
          Controls.choice(id(field), options, chosen, option -> FieldText.shown(field, option));
      box.valueProperty().addListener((unused, old, now) -> model.set(field, now));
      control = box;
    }
    control.setId(id(field));
    control.setAccessibleText(FieldText.caption(field));
    model.draft.addListener(
        (unused, old, now) ->
            control.pseudoClassStateChanged(Styles.STATE_DANGER, model.wrong(field)));
    return control;
  }

  private Node typed(ProtocolField field, Object value) {
    TextField text = new TextField(FieldText.shown(field, value));
    String allowed = Messages.of("allowed", field.allowed());
    text.setTooltip(new Tooltip(allowed));
    text.setAccessibleHelp(allowed);
    text.textProperty()
        .addListener(
            (unused, old, now) -> {
              model.type(field, now);
              model.explain();
            });
    return text;
  }

  private Node ticks(ProtocolField field, List<Object> options, List<?> ticked) {
    FlowPane boxes = new FlowPane(6, 8);
    boxes.getStyleClass().add("ticks");
    boxes.setPrefWrapLength(270);
    for (Object option : options) {
      CheckBox box = new CheckBox(FieldText.shown(field, option));
      box.setMnemonicParsing(false);
      box.setId(id(field) + "-" + options.indexOf(option));
      box.setAccessibleText(FieldText.caption(field) + ": " + box.getText());
      box.setMinWidth(62);
      box.setMaxWidth(270);
      box.setSelected(ticked.contains(option));
      box.selectedProperty()
          .addListener(
              (unused, old, now) -> {
                model.tick(field, option, now);
                model.explain();
              });
      boxes.getChildren().add(box);
    }
    return boxes;
  }

  private static String id(ProtocolField field) {
    return "protocol-" + field.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
