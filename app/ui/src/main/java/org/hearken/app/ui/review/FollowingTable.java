package org.hearken.app.ui.review;

import java.util.concurrent.atomic.AtomicBoolean;
import javafx.beans.Observable;
import javafx.beans.property.ObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.TableView;
import org.hearken.app.ui.common.Tables;
import org.jspecify.annotations.Nullable;

/** A table whose selection follows a view model's choice, and outlives a change of its rows. */
final class FollowingTable {
  private FollowingTable() {}

  static <T> TableView<T> of(
      String id, String name, ObservableList<T> rows, ObjectProperty<@Nullable T> chosen) {
    ObservableList<T> copy = FXCollections.observableArrayList();
    TableView<T> table = Tables.of(id, name, copy);
    table.getStyleClass().add("figures-table");
    table.setPrefHeight(90);
    AtomicBoolean following = new AtomicBoolean();
    Runnable follow =
        () -> {
          following.set(true);
          if (!copy.equals(rows)) {
            copy.setAll(rows);
          }
          int index = copy.indexOf(chosen.get());
          if (index >= 0 && index != table.getSelectionModel().getSelectedIndex()) {
            table.getSelectionModel().select(index);
            table.scrollTo(Math.max(0, index - 2));
          }
          following.set(false);
        };
    rows.addListener((Observable unused) -> follow.run());
    chosen.addListener((unused, old, now) -> follow.run());
    table
        .getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (unused, old, now) -> {
              if (now != null && !following.get()) {
                chosen.set(now);
              }
            });
    follow.run();
    return table;
  }
}
