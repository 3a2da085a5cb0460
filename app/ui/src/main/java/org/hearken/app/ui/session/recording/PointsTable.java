package org.hearken.app.ui.session.recording;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Tables;
import org.hearken.patients.AudiogramPoint;
import org.hearken.stimulus.text.Messages;

/** The audiogram's points with their thresholds and evidence. */
final class PointsTable {

  /** Rows are points, not their figures, so that the choice survives each new sweep. */
  private final ObservableList<AudiogramPoint> points = FXCollections.observableArrayList();

  final TableView<AudiogramPoint> table = Tables.of("points", Messages.of("points"), points);
  private final PointsViewModel model;
  private boolean refilling;

  PointsTable(PointsViewModel model) {
    this.model = model;
    table.getStyleClass().add("points-table");
    table.setPlaceholder(Controls.wrapped(Messages.of("points.empty"), Styles.TEXT_MUTED));
    column("point", 90, PointRow::name);
    column("measured", 72, PointRow::response);
    column("corrected", 112, PointRow::threshold);
    column("note", 86, PointRow::evidence);
    model.rows.subscribe(this::fill);
    model.selected.subscribe(point -> select());
    table
        .getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (unused, old, point) -> {
              if (!refilling) {
                model.selected.set(point);
              }
            });
  }

  private void fill(List<PointRow> rows) {
    List<AudiogramPoint> now = rows.stream().map(PointRow::point).toList();
    if (!now.equals(points)) {
      refilling = true;
      points.setAll(now);
      refilling = false;
      select();
    }
  }

  private void select() {
    int row = points.indexOf(model.selected.get());
    if (row < 0) {
      table.getSelectionModel().clearSelection();
      model.selected.set(null);
    } else {
      table.getSelectionModel().select(row);
    }
  }

  private void column(String name, double width, Function<PointRow, String> text) {
    TableColumn<AudiogramPoint, String> column = new TableColumn<>(Messages.of("points." + name));
    column.setCellValueFactory(
        cell ->
            model.rows.map(
                rows ->
                    rows.stream()
                        .filter(row -> row.point().equals(cell.getValue()))
                        .map(text)
                        .findFirst()
                        .orElse("")));
    column.setPrefWidth(width);
    column.setSortable(false);
    column.setReorderable(false);
    table.getColumns().add(column);
  }
}
