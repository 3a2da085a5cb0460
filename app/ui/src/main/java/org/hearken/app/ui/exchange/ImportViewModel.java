package org.hearken.app.ui.exchange;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.hearken.app.exchange.DateOrder;
import org.hearken.app.exchange.ImportPlan;
import org.hearken.app.exchange.ListException;
import org.hearken.app.exchange.ListRow;
import org.hearken.app.exchange.PatientList;
import org.hearken.app.exchange.Reading;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** One list on its way in: the questions that it raises, its preview, and the import. */
final class ImportViewModel {

  final ObservableList<Reading.Spelling> spellings = FXCollections.observableArrayList();
  final ObjectProperty<Reading.@Nullable Spelling> spelling = new SimpleObjectProperty<>();
  final BooleanProperty asksDateOrder = new SimpleBooleanProperty();
  final ObjectProperty<@Nullable DateOrder> dateOrder = new SimpleObjectProperty<>();
  final BooleanProperty hasDuplicates = new SimpleBooleanProperty();
  final BooleanProperty skipDuplicates = new SimpleBooleanProperty();
  final ObservableList<ListRow> rows = FXCollections.observableArrayList();
  final ObservableList<Patient> toAdd = FXCollections.observableArrayList();
  final BooleanProperty busy = new SimpleBooleanProperty();
  final BooleanProperty adding = new SimpleBooleanProperty();
  final MessageProperty message = new MessageProperty();

  private final Records records;
  private final Path file;
  private final Background background;

  ImportViewModel(Records records, Path file, Background background) {
    this.records = records;
    this.file = file;
    this.background = background;
    spelling.addListener((unused, old, now) -> read());
    dateOrder.addListener((unused, old, now) -> read());
    skipDuplicates.addListener((unused, old, now) -> read());
    read();
  }

  void add(IntConsumer done) {
    List<Patient> patients = List.copyOf(toAdd);
    busy.set(true);
    adding.set(true);
    background.run(
        () -> records.addAll(patients),
        () -> done.accept(patients.size()),
        why -> say(Notice.Message.error(Messages.of("importFailed", why))));
  }

  private void read() {
    Reading.Spelling chosen = spelling.get();
    Charset encoding = chosen == null ? null : chosen.charset();
    DateOrder order = dateOrder.get();
    busy.set(true);
    rows.clear();
    toAdd.clear();
    background.call(
        () -> preview(encoding, order), Runnable::run, why -> say(Notice.Message.error(why)));
  }

  /** Does the slow part, and gives what the screen must then do. */
  private Runnable preview(@Nullable Charset encoding, @Nullable DateOrder order) {
    Reading reading;
    try {
      reading = PatientList.read(file, encoding, order, LocalDate.now(ZoneId.systemDefault()));
    } catch (ListException e) {
      return () -> say(Notice.Message.error(Background.messageOf(e)));
    }
    if (reading instanceof Reading.WhichEncoding open) {
      return () -> {
        spellings.setAll(open.spellings());
        say(Notice.Message.warning(Messages.of("whichEncoding")));
      };
    }
    if (reading instanceof Reading.WhichDateOrder open) {
      return () -> {
        asksDateOrder.set(true);
        say(Notice.Message.warning(Messages.of("whichOrder", open.example(), open.line())));
      };
    }
    ImportPlan plan = ImportPlan.of((Reading.Rows) reading, records);
    return () -> show(plan);
  }

  private void show(ImportPlan whole) {
    int duplicates = whole.rowsThatAre(ListRow.Fate.LIKELY_DUPLICATE).size();
    hasDuplicates.set(duplicates > 0);
    ImportPlan plan = skipDuplicates.get() ? whole.withoutLikelyDuplicates() : whole;
    // What needs a look comes first, so that a long list cannot hide it.
    rows.setAll(
        plan.rows().stream().sorted(Comparator.comparing(row -> row.remark().isEmpty())).toList());
    toAdd.setAll(plan.patients());
    String counts = Messages.of("counts", toAdd.size(), rows.size() - toAdd.size(), duplicates);
    say(Notice.Message.info((counts + " " + String.join(" ", plan.warnings())).strip()));
  }

  private void say(Notice.Message outcome) {
    busy.set(false);
    adding.set(false);
    message.set(outcome);
  }
}
