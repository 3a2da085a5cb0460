package org.hearken.app.ui.importing;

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
import org.hearken.stimulus.text.Messages;

/** The file's channels, and the electrode that each stands for. */
final class ChannelsPane extends VBox {
  ChannelsPane(MappingViewModel model, Answers answers) {
    super(8);
    TableView<ChannelRow> table =
        Rows.table("import-channels", Messages.of("channels"), model.channels);
    Tables.addColumn(table, Messages.of("channel"), 95, row -> row.signal().channel().label());
    Tables.addColumn(
        table,
        Messages.of("rate"),
        60,
        row -> Messages.of("number", row.signal().channel().rateHz()));
    Tables.addColumn(
        table,
        Messages.of("spread"),
        70,
        row -> Messages.of("spread." + row.signal().channel().scale(), row.signal().sd()));
    Tables.addColumn(
        table,
        Messages.of("electrode"),
        95,
        row -> row.role() == Role.UNUSED ? "" : Messages.of(row.role().name()));
    HBox roles = Controls.row();
    for (Role role : Role.values()) {
      roles
          .getChildren()
          .add(
              Rows.button(
                  "use-" + role.name().toLowerCase(Locale.ROOT),
                  Messages.of(role.name()),
                  table,
                  rows -> model.use(rows, role)));
    }
    CheckBox invert = Controls.tick("import-invert", Messages.of("invert"), model.invert);
    VBox unit =
        Controls.field(
            Messages.of("unit"),
            Controls.choice(
                "import-unit", List.of(VoltageUnit.values()), answers.unit, VoltageUnit::symbol));
    VBox rate =
        Controls.field(Messages.of("rateHz"), Controls.textField("import-rate", answers.rateHz));
    VBox fullScale =
        Controls.field(
            Messages.of("fullScale"), Controls.textField("import-full-scale", answers.fullScaleUv));
    Controls.showWhile(unit, answers.asksUnit);
    Controls.showWhile(rate, answers.asksRate);
    Controls.showWhile(fullScale, answers.asksFullScale);
    getChildren()
        .addAll(
            Controls.label(Messages.of("channels"), Styles.TEXT_BOLD),
            unit,
            rate,
            fullScale,
            table,
            roles,
            invert,
            Controls.wrapped(Messages.of("channelsAdvice"), "caption"));
    setMinWidth(340);
    setPrefWidth(340);
  }
}
