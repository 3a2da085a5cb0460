package org.hearken.app.ui.access;

import static org.hearken.app.ui.access.SignedIn.TEXT;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Tables;
import org.hearken.app.ui.common.Texts;
import org.hearken.patients.Action;
import org.hearken.patients.Records;
import org.hearken.patients.access.Operator;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The audit trail, read afresh each time that it is shown. */
public final class AuditPage extends VBox {
  public AuditPage(Records records, @Nullable SignedIn signedIn) {
    AuditViewModel model = new AuditViewModel(records, Background.IN_ORDER);
    ComboBox<Optional<Operator>> operator =
        Controls.choice(
            "audit-operator",
            orAny(List.of()),
            model.operator,
            one -> one.map(Operator::name).orElse(TEXT.get("audit.any")));
    if (signedIn != null) {
      Background.IN_ORDER.call(
          () -> signedIn.keys().operators(),
          all -> all.forEach(one -> operator.getItems().add(Optional.of(one))),
          why -> model.message.set(Notice.Message.error(why)));
    }
    ComboBox<Optional<Action>> action =
        Controls.choice(
            "audit-action",
            orAny(List.of(Action.values())),
            model.action,
            one -> one.map(AuditPage::words).orElse(TEXT.get("audit.any")));
    HBox filters =
        Controls.row(
            Controls.field(
                TEXT.get("audit.search"), Controls.textField("audit-patient", model.patient)),
            Controls.field(TEXT.get("audit.operator"), operator),
            Controls.field(TEXT.get("audit.action"), action),
            day("audit.from", model.from),
            day("audit.until", model.until),
            Controls.button(
                "verify-audit", TEXT.get("audit.verify"), Feather.SHIELD, model::verify));
    filters.setAlignment(Pos.BOTTOM_LEFT);
    Notice notice = Notice.following(model.message);
    notice.setId("audit-notice");
    VBox card = Controls.card(filters, notice, table(model));
    setVgrow(card, Priority.ALWAYS);
    getChildren().add(card);
    sceneProperty()
        .addListener(
            (unused, old, scene) -> {
              if (scene != null) {
                model.load();
              }
            });
  }

  private static TableView<AuditViewModel.Row> table(AuditViewModel model) {
    TableView<AuditViewModel.Row> table = Tables.of("audit", TEXT.get("audit"), model.rows);
    table.setPlaceholder(
        Controls.empty(Feather.LIST, TEXT.get("audit.none"), TEXT.get("audit.noneAdvice")));
    Tables.addColumn(
        table, TEXT.get("audit.number"), 60, row -> Long.toString(row.entry().number()));
    Tables.addColumn(
        table, TEXT.get("audit.when"), 200, row -> Texts.dateAndTime(row.entry().at()));
    Tables.addColumn(table, TEXT.get("audit.operator"), 160, row -> row.entry().operator().name());
    Tables.addColumn(table, TEXT.get("audit.action"), 170, row -> words(row.entry().action()));
    Tables.addColumn(table, TEXT.get("audit.patient"), 240, AuditViewModel.Row::patient);
    Tables.addColumn(table, TEXT.get("audit.what"), 280, row -> row.entry().what());
    return table;
  }

  private static Node day(String captionKey, ObjectProperty<@Nullable LocalDate> day) {
    DatePicker picker = new DatePicker();
    picker.setPrefWidth(140);
    picker.setConverter(new TypedDay(picker.getConverter()));
    picker.valueProperty().bindBidirectional(day);
    return Controls.field(TEXT.get(captionKey), picker);
  }

  private static <T> List<Optional<T>> orAny(List<T> options) {
    return Stream.concat(Stream.of(Optional.<T>empty()), options.stream().map(Optional::of))
        .toList();
  }

  private static String words(Action action) {
    return TEXT.get("action." + action);
  }
}
