package org.hearken.app.ui.access;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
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
import javafx.util.StringConverter;
import javafx.util.converter.LocalDateStringConverter;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Dates;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Tables;
import org.hearken.patients.Action;
import org.hearken.patients.DateStyle;
import org.hearken.patients.Records;
import org.hearken.patients.access.Operator;
import org.hearken.stimulus.text.Messages;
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
            one -> one.map(Operator::name).orElse(Messages.of("audit.any")));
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
            one -> one.map(AuditPage::words).orElse(Messages.of("audit.any")));
    HBox filters =
        Controls.row(
            Controls.field(
                Messages.of("audit.search"), Controls.textField("audit-patient", model.patient)),
            Controls.field(Messages.of("audit.operator"), operator),
            Controls.field(Messages.of("audit.action"), action),
            day("audit.from", model.from),
            day("audit.until", model.until),
            Controls.button(
                "verify-audit", Messages.of("audit.verify"), Feather.SHIELD, model::verify));
    filters.setAlignment(Pos.BOTTOM_LEFT);
    Notice notice = Notice.following("audit-notice", model.message);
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
    TableView<AuditViewModel.Row> table = Tables.of("audit", Messages.of("audit"), model.rows);
    table.setPlaceholder(
        Controls.empty(Feather.LIST, Messages.of("audit.none"), Messages.of("audit.noneAdvice")));
    Tables.addColumn(
        table, Messages.of("audit.number"), 60, row -> Long.toString(row.entry().number()));
    Tables.addColumn(
        table, Messages.of("audit.when"), 200, row -> Dates.dateAndTime(row.entry().at()));
    Tables.addColumn(
        table, Messages.of("audit.operator"), 160, row -> row.entry().operator().name());
    Tables.addColumn(table, Messages.of("audit.action"), 170, row -> words(row.entry().action()));
    Tables.addColumn(table, Messages.of("audit.patient"), 240, AuditViewModel.Row::patient);
    Tables.addColumn(table, Messages.of("audit.what"), 280, row -> row.entry().what());
    return table;
  }

  private static Node day(String captionKey, ObjectProperty<@Nullable LocalDate> day) {
    DatePicker picker = new DatePicker();
    picker.setPrefWidth(140);
    picker.setConverter(new TypedDay(digits(picker)));
    picker.valueProperty().bindBidirectional(day);
    return Controls.field(Messages.of(captionKey), picker);
  }

  private static StringConverter<LocalDate> digits(DatePicker picker) {
    if (Dates.order() == DateStyle.NOT_CHOSEN) {
      return picker.getConverter();
    }
    DateTimeFormatter format =
        DateTimeFormatter.ofPattern(
            Dates.order() == DateStyle.DAY_FIRST ? "d/M/uuuu" : "M/d/uuuu", Locale.ROOT);
    return new LocalDateStringConverter(format, format);
  }

  private static <T> List<Optional<T>> orAny(List<T> options) {
    return Stream.concat(Stream.of(Optional.<T>empty()), options.stream().map(Optional::of))
        .toList();
  }

  private static String words(Action action) {
    return Messages.of("action." + action);
  }
}
