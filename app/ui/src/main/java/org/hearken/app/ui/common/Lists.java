package org.hearken.app.ui.common;

import atlantafx.base.theme.Styles;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Lists whose rows have a name and a line of detail. */
public final class Lists {
  private Lists() {}

  /** The list's selection and {@code chosen} follow each other. */
  public static <T> ListView<T> of(
      String id,
      ObservableList<T> items,
      ObjectProperty<@Nullable T> chosen,
      Function<T, String> name,
      Function<T, String> detail) {
    ListView<T> list = new ListView<>(items);
    list.setId(id);
    list.getStyleClass().add("roomy-list");
    list.setPrefHeight(120);
    list.setCellFactory(unused -> new Row<>(name, detail));
    list.getSelectionModel()
        .selectedItemProperty()
        .addListener((unused, old, now) -> chosen.set(now));
    chosen.addListener(
        (unused, old, now) -> {
          if (now == null) {
            list.getSelectionModel().clearSelection();
          } else if (!now.equals(list.getSelectionModel().getSelectedItem())) {
            list.getSelectionModel().select(now);
            list.scrollTo(now);
          }
        });
    VBox.setVgrow(list, Priority.ALWAYS);
    return list;
  }

  private static final class Row<T> extends ListCell<T> {
    private final Function<T, String> name;
    private final Function<T, String> detail;

    Row(Function<T, String> name, Function<T, String> detail) {
      this.name = name;
      this.detail = detail;
      // A long name is cut short, where it would otherwise bring a sideways scroll bar.
      setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable T item, boolean empty) {
      super.updateItem(item, empty);
      if (empty || item == null) {
        setGraphic(null);
        setAccessibleText(null);
        return;
      }
      VBox lines =
          new VBox(
              2,
              Controls.shortened(name.apply(item), Styles.TEXT_BOLD),
              Controls.shortened(detail.apply(item), "caption"));
      lines.setAlignment(Pos.CENTER_LEFT);
      setGraphic(lines);
      setAccessibleText(name.apply(item) + ", " + detail.apply(item));
    }
  }
}
