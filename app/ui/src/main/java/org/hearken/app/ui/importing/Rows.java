package org.hearken.app.ui.importing;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.collections.ObservableList;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Tables;

/** Tables in which several rows are chosen, and the buttons that act on those. */
final class Rows {
  private Rows() {}

  static <T> TableView<T> table(String id, String name, ObservableList<T> rows) {
    TableView<T> table = Tables.of(id, name, rows);
    table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    table.setPlaceholder(new Label());
    table.setPrefHeight(80);
    VBox.setVgrow(table, Priority.ALWAYS);
    return table;
  }

  /** The rows stay chosen, so that the keyboard keeps its place. */
  static <T> Button button(String id, String text, TableView<T> table, Consumer<List<T>> action) {
    Button button = Controls.button(id, text);
    TableView.TableViewSelectionModel<T> selection = table.getSelectionModel();
    button.disableProperty().bind(Bindings.isEmpty(selection.getSelectedItems()));
    button.setOnAction(
        event -> {
          List<Integer> places = List.copyOf(selection.getSelectedIndices());
          action.accept(List.copyOf(selection.getSelectedItems()));
          selection.clearSelection();
          places.forEach(place -> selection.select(place.intValue()));
          table.requestFocus();
        });
    return button;
  }
}
