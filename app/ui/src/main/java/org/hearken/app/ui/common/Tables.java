package org.hearken.app.ui.common;

import atlantafx.base.theme.Styles;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.ObservableList;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Tables that are read and chosen from, never edited. */
public final class Tables {
  private Tables() {}

  public static <T> TableView<T> of(String id, String accessibleText, ObservableList<T> rows) {
    TableView<T> table = new TableView<>(rows);
    table.setId(id);
    table.setAccessibleText(accessibleText);
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    table.getStyleClass().add(Styles.DENSE);
    table.setPrefHeight(160);
    VBox.setVgrow(table, Priority.ALWAYS);
    return table;
  }

  /** Not sortable, since dates and numbers would sort as the text that shows them. */
  public static <T> TableColumn<T, String> addColumn(
      TableView<T> table, String heading, double width, Function<T, String> text) {
    TableColumn<T, String> column = new TableColumn<>(heading);
    column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
    column.setPrefWidth(width);
    column.setSortable(false);
    column.setReorderable(false);
    table.getColumns().add(column);
    return column;
  }
}
