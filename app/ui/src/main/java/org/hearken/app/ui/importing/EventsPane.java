package org.hearken.app.ui.importing;

import static org.hearken.app.ui.importing.MappingViewModel.TEXT;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.hearken.app.report.Wording;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Tables;
import org.hearken.app.ui.importing.MappingViewModel.EventRow;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;

/** The file's events, and the stimulus that each marks. */
final class EventsPane extends VBox {
  EventsPane(MappingViewModel model) {
    super(8);
    TableView<EventRow> table = Rows.table("import-events", TEXT.get("events"), model.events);
    Tables.addColumn(table, TEXT.get("event"), 130, EventRow::label);
    Tables.addColumn(table, TEXT.get("count"), 65, row -> TEXT.get("number", row.count()));
    Tables.addColumn(table, TEXT.get("stimulus"), 225, EventsPane::stimulus);
    StimulusDraft draft = model.draft;
    BooleanBinding tone = draft.kind.isEqualTo(StimulusDraft.Kind.TONE);
    HBox tones =
        fields(
            Controls.field(TEXT.get("hz"), Controls.textField("stimulus-hz", draft.hz)),
            Controls.field(TEXT.get("dbHl"), Controls.textField("stimulus-hl", draft.level)),
            Controls.field(
                TEXT.get("masker"), Controls.textField("stimulus-masker", draft.masker)));
    HBox speech =
        fields(
            Controls.field(TEXT.get("sound"), Controls.textField("stimulus-sound", draft.sound)),
            Controls.field(TEXT.get("dbSpl"), Controls.textField("stimulus-spl", draft.level)));
    VBox transducer =
        Controls.field(
            TEXT.get("transducer"),
            Controls.choice(
                "stimulus-transducer",
                List.of(Transducer.values()),
                draft.transducer,
                Wording::of));
    Controls.showWhile(tones, tone);
    Controls.showWhile(transducer, tone);
    Controls.showWhile(speech, tone.not());
    HBox what =
        fields(
            Controls.field(
                TEXT.get("kind"),
                Controls.choice(
                    "stimulus-kind",
                    List.of(StimulusDraft.Kind.values()),
                    draft.kind,
                    kind -> TEXT.get(kind.name()))),
            Controls.field(
                TEXT.get("ear"),
                Controls.choice("stimulus-ear", List.of(Ear.values()), draft.ear, Wording::of)),
            transducer);
    transducer.setPrefWidth(180);
    getChildren()
        .addAll(
            Controls.label(TEXT.get("events"), Styles.TEXT_BOLD),
            table,
            what,
            tones,
            speech,
            Notice.following(draft.message),
            Controls.row(
                Rows.button("assign-stimulus", TEXT.get("assign"), table, model::assignDraft),
                Rows.button(
                    "leave-out-event",
                    TEXT.get("leaveOut"),
                    table,
                    rows -> model.assign(rows, null))),
            Controls.wrapped(TEXT.get("eventsAdvice"), "caption"));
    setMinWidth(440);
    setPrefWidth(440);
  }

  private static HBox fields(VBox... fields) {
    Stream.of(fields).forEach(field -> field.setPrefWidth(110));
    return Controls.row(fields);
  }

  private static String stimulus(EventRow row) {
    Stimulus stimulus = row.stimulus();
    return stimulus == null ? "" : Wording.of(stimulus);
  }
}
