package org.hearken.app.ui.protocols;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hearken.app.protocol.ProtocolDraft;
import org.hearken.app.protocol.ProtocolField;
import org.hearken.app.protocol.ProtocolLibrary;
import org.hearken.app.protocol.ProtocolLibrary.Entry;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Confirmation;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.FileDialogs;
import org.hearken.app.ui.common.Lists;
import org.hearken.app.ui.common.Notice;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The protocols beside the chosen one's settings. */
public final class ProtocolsView extends VBox {
  private static final FileDialogs FILES = new FileDialogs(Messages.of("fileKind"), "json");

  private final ProtocolsViewModel model;
  private final VBox details = Controls.card();

  /** The names of the clinic's speech sounds are asked for off the FX thread. */
  public ProtocolsView(ProtocolLibrary library, Supplier<List<String>> soundNames) {
    super(12);
    model = new ProtocolsViewModel(library, soundNames, Background.IN_ORDER);
    HBox.setHgrow(details, Priority.ALWAYS);
    HBox body = new HBox(12, list(), details);
    setVgrow(body, Priority.ALWAYS);
    // However many files are damaged, the list and its buttons must stay on the screen.
    ScrollPane damaged = new ScrollPane(Notice.following(model.damaged));
    damaged.setFitToWidth(true);
    damaged.setMinHeight(USE_PREF_SIZE);
    damaged.setPrefHeight(72);
    Controls.showWhile(damaged, model.damaged.map(message -> !message.text().isEmpty()));
    getChildren().addAll(damaged, Notice.following(model.message), body);
    model.chosen.addListener((unused, old, now) -> show(now));
  }

  private Node list() {
    ListView<Entry> list =
        Lists.of(
            "protocol-list",
            model.entries,
            model.chosen,
            entry -> entry.protocol().name(),
            entry ->
                Messages.of(
                    entry.shipped() ? "shipped" : "own",
                    FieldText.shown(ProtocolField.AGE, entry.protocol().age())));
    list.setAccessibleText(Messages.of("protocols"));
    VBox card =
        Controls.card(
            list,
            Controls.button(
                "import-protocol",
                Messages.of("import"),
                Feather.DOWNLOAD,
                () -> FILES.open(this, Messages.of("importTitle")).ifPresent(model::importFrom)));
    card.setMinWidth(250);
    card.setPrefWidth(250);
    return card;
  }

  private void show(@Nullable Entry entry) {
    if (entry == null) {
      details.getChildren().clear();
      return;
    }
    ProtocolDraft values = ProtocolDraft.of(entry.protocol());
    ScrollPane scroll =
        new ScrollPane(
            FieldColumns.of(
                field -> Controls.wrapped(FieldText.shown(field, values.value(field)))));
    scroll.setFitToWidth(true);
    scroll.setPrefSize(0, 0);
    setVgrow(scroll, Priority.ALWAYS);
    details
        .getChildren()
        .setAll(
            Controls.label(entry.protocol().name(), Styles.TITLE_4),
            Controls.wrapped(
                Messages.of(entry.shipped() ? "shippedUse" : "ownUse"), Styles.TEXT_MUTED),
            scroll,
            buttons(entry));
  }

  private Node buttons(Entry entry) {
    Consumer<ProtocolFormViewModel> open = form -> ProtocolForm.show(this, form, model);
    Button delete =
        Controls.button(
            "delete-protocol", Messages.of("delete"), Feather.TRASH_2, () -> delete(entry));
    Button export =
        Controls.button(
            "export-protocol", Messages.of("export"), Feather.UPLOAD, () -> export(entry));
    Button duplicate =
        Controls.button(
            "duplicate-protocol",
            Messages.of("duplicate"),
            Feather.COPY,
            () -> model.duplicate(entry, open));
    if (entry.shipped()) {
      duplicate.getStyleClass().add(Styles.ACCENT);
      return Controls.row(Controls.spacer(), export, duplicate);
    }
    return Controls.row(
        delete,
        Controls.spacer(),
        export,
        duplicate,
        Controls.primary(
            "edit-protocol", Messages.of("edit"), Feather.EDIT_2, () -> model.edit(entry, open)));
  }

  private void export(Entry entry) {
    FILES
        .save(this, Messages.of("exportTitle"), ProtocolsViewModel.fileName(entry.protocol()))
        .ifPresent(file -> model.export(entry, file));
  }

  private void delete(Entry entry) {
    Confirmation.ask(
        this,
        Messages.of("deleteTitle", entry.protocol().name()),
        Messages.of("deleteText"),
        Messages.of("delete"),
        () -> model.delete(entry));
  }
}
