package org.hearken.app.ui.patients;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Dates;
import org.hearken.app.ui.common.Tables;
import org.hearken.app.ui.patients.SessionListViewModel.Kind;
import org.hearken.patients.SessionSearch.Found;
import org.hearken.patients.SessionSearch.Tester;
import org.hearken.patients.SessionSummary;
import org.hearken.stimulus.text.Messages;

/** Today's sessions, the unsigned ones, or those of chosen days. */
final class SessionList {
  private SessionList() {}

  static Node of(SessionListViewModel model, Consumer<SessionSummary> open) {
    TableView<Found> table = Tables.of("found-sessions", Messages.of("list.title"), model.found);
    Label none = Controls.wrapped("", Styles.TEXT_MUTED);
    none.textProperty().bind(model.status);
    table.setPlaceholder(none);
    Tables.addColumn(
        table, Messages.of("when"), 170, one -> Dates.dateAndTime(one.session().startedAt()));
    Tables.addColumn(table, Messages.of("list.patient"), 200, one -> one.patient().displayName());
    Tables.addColumn(table, Messages.of("list.number"), 120, one -> one.patient().recordNumber());
    Tables.addColumn(
        table,
        Messages.of("list.tester"),
        150,
        one ->
            Optional.ofNullable(one.tester())
                .map(Tester::name)
                .orElse(Messages.of("list.unknown")));
    PatientDetails.addSessionColumns(table, Found::session);

    ComboBox<Optional<Tester>> tester =
        Controls.choice(
            "list-tester",
            List.of(),
            model.tester,
            who -> who.map(Tester::name).orElse(Messages.of("list.anyone")));
    tester.setItems(model.testers);
    Button button = PatientDetails.opener("open-found", table, one -> open.accept(one.session()));
    HBox filters =
        Controls.row(
            field("list.tester", tester, 220),
            day(model, "from", model.firstDay),
            day(model, "to", model.lastDay),
            Controls.spacer(),
            button);
    filters.setAlignment(Pos.BOTTOM_LEFT);
    Label count = Controls.label("", "caption");
    count.setId("list-count");
    count.textProperty().bind(model.status);
    count.visibleProperty().bind(Bindings.isNotEmpty(model.found));
    return Controls.card(filters, table, count);
  }

  private static Node day(SessionListViewModel model, String name, StringProperty text) {
    TextField typed = Controls.textField("list-" + name, text);
    Node field = field("list." + name, typed, 150);
    Controls.showWhile(field, model.kind.isEqualTo(Kind.ALL));
    // The clinic may have changed its order of dates since the list was last on screen.
    typed.sceneProperty().subscribe(() -> typed.setPromptText(model.datePattern()));
    return field;
  }

  private static Node field(String captionKey, Node control, double width) {
    VBox field = Controls.field(Messages.of(captionKey), control);
    field.setPrefWidth(width);
    field.setMaxWidth(width);
    return field;
  }
}
