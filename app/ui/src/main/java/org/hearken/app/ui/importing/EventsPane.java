package org.hearken.app.ui.importing;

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
import org.hearken.stimulus.text.Messages;

/** The file's events, and the stimulus that each marks. */
final class EventsPane extends VBox {
  EventsPane(MappingViewModel model) {
    super(8);
    TableView<EventRow> table = Rows.table("import-events", Messages.of("events"), model.events);
    Tables.addColumn(table, Messages.of("event"), 130, EventRow::label);
    Tables.addColumn(table, Messages.of("count"), 65, row -> Messages.of("number", row.count()));
    Tables.addColumn(table, Messages.of("stimulus"), 225, EventsPane::stimulus);
    StimulusDraft draft = model.draft;
    BooleanBinding tone = draft.kind.isEqualTo(StimulusDraft.Kind.TONE);
    HBox tones =
        fields(
            Controls.field(Messages.of("hz"), Controls.textField("stimulus-hz", draft.hz)),
            Controls.field(Messages.of("dbHl"), Controls.textField("stimulus-hl", draft.level)),
            Controls.field(
                Messages.of("masker"), Controls.textField("stimulus-masker", draft.masker)));
    HBox speech =
        fields(
            Controls.field(Messages.of("sound"), Controls.textField("stimulus-sound", draft.sound)),
            Controls.field(Messages.of("dbSpl"), Controls.textField("stimulus-spl", draft.level)));
    VBox transducer =
        Controls.field(
            Messages.of("transducer"),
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
                Messages.of("kind"),
                Controls.choice(
                    "stimulus-kind",
                    List.of(StimulusDraft.Kind.values()),
                    draft.kind,
                    kind -> Messages.of(kind.name()))),
            Controls.field(
                Messages.of("ear"),
                Controls.choice("stimulus-ear", List.of(Ear.values()), draft.ear, Wording::of)),
            transducer);
    transducer.setPrefWidth(180);
    getChildren()
        .addAll(
            Controls.label(Messages.of("events"), Styles.TEXT_BOLD),
            table,
            what,
            tones,
            speech,
            Notice.following(draft.message),
            Controls.row(
                Rows.button("assign-stimulus", Messages.of("assign"), table, model::assignDraft),
                Rows.button(
                    "leave-out-event",
                    Messages.of("leaveOut"),
                    table,
                    rows -> model.assign(rows, null))),
            Controls.wrapped(Messages.of("eventsAdvice"), "caption"));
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
