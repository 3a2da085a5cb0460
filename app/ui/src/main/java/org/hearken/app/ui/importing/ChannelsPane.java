package org.hearken.app.ui.importing;

import static org.hearken.app.ui.importing.MappingViewModel.TEXT;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.hearken.acquisition.files.VoltageUnit;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Tables;
import org.hearken.app.ui.importing.MappingViewModel.ChannelRow;
import org.hearken.app.ui.importing.MappingViewModel.Role;

/** The file's channels, and the electrode that each stands for. */
final class ChannelsPane extends VBox {
  ChannelsPane(MappingViewModel model, Answers answers) {
    super(8);
    TableView<ChannelRow> table =
        Rows.table("import-channels", TEXT.get("channels"), model.channels);
    Tables.addColumn(table, TEXT.get("channel"), 95, row -> row.signal().channel().label());
    Tables.addColumn(
        table, TEXT.get("rate"), 60, row -> TEXT.get("number", row.signal().channel().rateHz()));
    Tables.addColumn(
        table,
        TEXT.get("spread"),
        70,
        row -> TEXT.get("spread." + row.signal().channel().scale(), row.signal().sd()));
    Tables.addColumn(
        table,
        TEXT.get("electrode"),
        95,
        row -> row.role() == Role.UNUSED ? "" : TEXT.get(row.role().name()));
    HBox roles = Controls.row();
    for (Role role : Role.values()) {
      roles
          .getChildren()
          .add(
              Rows.button(
                  "use-" + role.name().toLowerCase(Locale.ROOT),
                  TEXT.get(role.name()),
                  table,
                  rows -> model.use(rows, role)));
    }
    CheckBox invert = new CheckBox(TEXT.get("invert"));
    invert.setId("import-invert");
    invert.selectedProperty().bindBidirectional(model.invert);
    VBox unit =
        Controls.field(
            TEXT.get("unit"),
            Controls.choice(
                "import-unit", List.of(VoltageUnit.values()), answers.unit, VoltageUnit::symbol));
    VBox rate =
        Controls.field(TEXT.get("rateHz"), Controls.textField("import-rate", answers.rateHz));
    VBox fullScale =
        Controls.field(
            TEXT.get("fullScale"), Controls.textField("import-full-scale", answers.fullScaleUv));
    Controls.showWhile(unit, answers.asksUnit);
    Controls.showWhile(rate, answers.asksRate);
    Controls.showWhile(fullScale, answers.asksFullScale);
    getChildren()
        .addAll(
            Controls.label(TEXT.get("channels"), Styles.TEXT_BOLD),
            unit,
            rate,
            fullScale,
            table,
            roles,
            invert,
            Controls.wrapped(TEXT.get("channelsAdvice"), "caption"));
    setMinWidth(340);
    setPrefWidth(340);
  }
}
