package org.hearken.app.ui.signal;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hearken.analysis.interference.Finding;
import org.hearken.app.offline.SignalCheck;
import org.hearken.app.report.FindingWording;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.FileDialogs;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.Records;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A recording's name, channel and findings, with the buttons that choose it. */
final class SlotView extends VBox {

  private final SlotViewModel model;
  private final VBox findings = new VBox(6);

  SlotView(SlotViewModel model, Records records) {
    this.model = model;
    String id = "signal-" + model.letter.toLowerCase(Locale.ROOT);
    setId(id);
    getStyleClass().addAll("panel", id);
    Label name = Controls.label("", Styles.TEXT_BOLD);
    name.textProperty()
        .bind(model.source.map(Source::name).orElse(Messages.of("empty." + model.letter)));
    Button clear = Controls.button(id + "-clear", Messages.of("clear"), Feather.X, model::clear);
    Controls.showWhile(clear, model.source.isNotNull());
    ComboBox<SignalCheck> channel =
        Controls.choice(
            id + "-channel",
            List.of(),
            model.shown,
            check ->
                check.findings().isEmpty()
                    ? check.channel()
                    : Messages.of("channelWith", check.channel(), check.findings().size()));
    channel.setItems(model.channels);
    channel.setAccessibleText(Messages.of("channel"));
    Controls.showWhile(channel, Bindings.size(model.channels).greaterThan(1));
    HBox buttons =
        Controls.row(
            Controls.button(
                id + "-file", Messages.of("openFile"), Feather.FOLDER, this::chooseFile),
            Controls.button(
                id + "-stored",
                Messages.of("openStored"),
                Feather.USERS,
                () -> SourcePicker.show(this, records, model::open)),
            clear,
            Controls.spacer(),
            channel);
    buttons.getChildren().forEach(node -> node.getStyleClass().add(Styles.SMALL));
    ScrollPane scroll = new ScrollPane(findings);
    scroll.setFitToWidth(true);
    scroll.setFocusTraversable(true);
    scroll.setAccessibleText(Messages.of("findings"));
    scroll.setPrefHeight(0);
    setVgrow(scroll, Priority.ALWAYS);
    getChildren()
        .addAll(
            Controls.row(Controls.badge(model.letter, "letter"), name),
            buttons,
            Notice.following(model.message),
            scroll);
    setPrefWidth(0);
    HBox.setHgrow(this, Priority.ALWAYS);
    model.shown.subscribe(this::list);
    acceptDrops();
  }

  private void list(@Nullable SignalCheck check) {
    findings.getChildren().clear();
    if (check != null && check.findings().isEmpty()) {
      findings.getChildren().add(Notice.of(Notice.Kind.SUCCESS, Messages.of("clean")));
    } else if (check != null) {
      check.findings().forEach(finding -> findings.getChildren().add(notice(finding)));
    }
  }

  private static Notice notice(Finding finding) {
    return Notice.of(
        finding.reachesResult() ? Notice.Kind.ERROR : Notice.Kind.WARNING,
        String.join(
            " ",
            FindingWording.size(finding),
            FindingWording.reach(finding),
            FindingWording.remedy(finding)));
  }

  private void chooseFile() {
    FileDialogs.openAny(this, Messages.of("chooseFile")).map(Source::of).ifPresent(model::open);
  }

  private void acceptDrops() {
    setOnDragOver(
        drag -> {
          if (drag.getDragboard().hasFiles()) {
            drag.acceptTransferModes(TransferMode.COPY);
          }
        });
    setOnDragDropped(
        drop -> {
          drop.getDragboard().getFiles().stream()
              .findFirst()
              .ifPresent(file -> model.open(Source.of(file.toPath())));
          drop.setDropCompleted(true);
        });
  }
}
