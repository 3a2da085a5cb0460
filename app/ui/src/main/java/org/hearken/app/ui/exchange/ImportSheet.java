package org.hearken.app.ui.exchange;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.hearken.app.exchange.DateOrder;
import org.hearken.app.exchange.ListRow;
import org.hearken.app.exchange.Reading;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Dates;
import org.hearken.app.ui.common.FileDialogs;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Sheet;
import org.hearken.app.ui.common.Tables;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** The preview of a patient list. Nobody is added until its button is pressed. */
public final class ImportSheet {
  private ImportSheet() {}

  /** Asks for a file and previews it. {@code done} is told what was added. */
  public static void choose(Node owner, Records records, Consumer<Notice.Message> done) {
    new FileDialogs(Messages.of("lists"), "csv")
        .openOrAny(owner, Messages.of("choose"))
        .ifPresent(file -> show(owner, records, file, done));
  }

  static void show(Node owner, Records records, Path file, Consumer<Notice.Message> done) {
    ImportViewModel model = new ImportViewModel(records, file, Background.IN_ORDER);
    Button cancel = Controls.button("cancel-import", Messages.of("cancel"), Feather.X, () -> {});
    cancel.disableProperty().bind(model.adding);
    Button add = Controls.primary("confirm-import", "", Feather.USER_PLUS, () -> {});
    add.textProperty()
        .bind(
            Bindings.createStringBinding(
                () -> Messages.of("add", model.toAdd.size()), model.toAdd));
    add.disableProperty().bind(model.busy.or(Bindings.isEmpty(model.toAdd)));
    CheckBox skip =
        Controls.tick("skip-duplicates", Messages.of("skipDuplicates"), model.skipDuplicates);
    skip.disableProperty().bind(model.busy);
    Controls.showWhile(skip, model.hasDuplicates);
    ProgressIndicator progress = new ProgressIndicator();
    progress.setPrefSize(24, 24);
    Controls.showWhile(progress, model.busy);
    VBox content =
        new VBox(
            12,
            Controls.label(
                Messages.of("title", String.valueOf(file.getFileName())), Styles.TITLE_4),
            Notice.following(model.message),
            questions(model),
            table(model),
            Controls.row(skip, Controls.spacer(), progress, cancel, add));
    content.setPrefSize(1120, 600);
    Sheet sheet = Sheet.show(owner, content, cancel);
    sheet.cancelWith(cancel);
    add.setOnAction(
        event ->
            model.add(
                count -> {
                  sheet.close();
                  done.accept(Notice.Message.success(Messages.of("added", count)));
                }));
  }

  private static Node questions(ImportViewModel model) {
    ComboBox<Reading.Spelling> spellings =
        Controls.choice(
            "import-encoding",
            List.of(),
            model.spelling,
            one -> Messages.of("spelling", one.sample(), one.charset().name()));
    spellings.setItems(model.spellings);
    VBox encoding = Controls.field(Messages.of("encoding"), spellings);
    Controls.showWhile(encoding, Bindings.isNotEmpty(model.spellings));
    VBox order =
        Controls.field(
            Messages.of("order"),
            Controls.choice(
                "import-order",
                List.of(DateOrder.values()),
                model.dateOrder,
                one -> Messages.of(one.name())));
    encoding.setPrefWidth(600);
    order.setMinWidth(320);
    Controls.showWhile(order, model.asksDateOrder);
    HBox questions = Controls.row(encoding, order);
    questions.disableProperty().bind(model.adding);
    Controls.showWhile(questions, encoding.visibleProperty().or(order.visibleProperty()));
    return questions;
  }

  private static Node table(ImportViewModel model) {
    TableView<ListRow> table = Tables.of("import-preview", Messages.of("preview"), model.rows);
    table.setPlaceholder(new Label());
    Tables.addColumn(table, Messages.of("line"), 55, row -> String.valueOf(row.line()));
    Tables.addColumn(table, Messages.of("number"), 145, ListRow::recordNumber);
    Tables.addColumn(table, Messages.of("name"), 180, ListRow::name);
    Tables.addColumn(table, Messages.of("born"), 120, ImportSheet::born);
    Tables.addColumn(table, Messages.of("fate"), 100, row -> Messages.of(row.fate().name()));
    Tables.addColumn(table, Messages.of("remark"), 465, ListRow::remark);
    return table;
  }

  private static String born(ListRow row) {
    Patient patient = row.patient();
    return patient == null ? "" : Dates.date(patient.birthDate());
  }
}
