package org.hearken.app.ui.protocols;

import atlantafx.base.theme.Styles;
import java.util.function.Function;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.hearken.app.protocol.ProtocolField;
import org.hearken.app.ui.common.Controls;
import org.hearken.stimulus.text.Messages;

/** A protocol's fields in two columns, each beside its caption. */
final class FieldColumns {
  private static final double CAPTION_WIDTH = 190;

  private FieldColumns() {}

  static HBox of(Function<ProtocolField, Node> content) {
    return new HBox(
        28,
        column(content, FieldGroup.TONES, FieldGroup.THRESHOLDS),
        column(content, FieldGroup.DETECTION, FieldGroup.SPEECH));
  }

  private static GridPane column(Function<ProtocolField, Node> content, FieldGroup... groups) {
    GridPane grid = new GridPane();
    grid.getStyleClass().add("protocol-fields");
    ColumnConstraints values = new ColumnConstraints();
    values.setHgrow(Priority.ALWAYS);
    grid.getColumnConstraints().addAll(new ColumnConstraints(CAPTION_WIDTH), values);
    grid.setPrefWidth(480);
    HBox.setHgrow(grid, Priority.ALWAYS);
    for (FieldGroup group : groups) {
      Label heading = Controls.label(Messages.of("group." + group), Styles.TEXT_BOLD);
      GridPane.setMargin(heading, new Insets(grid.getRowCount() == 0 ? 0 : 10, 0, 0, 0));
      grid.add(heading, 0, grid.getRowCount(), 2, 1);
      for (ProtocolField field : group.fields()) {
        Label caption = Controls.wrapped(FieldText.caption(field), Styles.TEXT_MUTED);
        Node value = content.apply(field);
        caption.setLabelFor(value);
        grid.addRow(grid.getRowCount(), caption, value);
      }
    }
    return grid;
  }
}
