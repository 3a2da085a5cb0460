package org.hearken.app.ui.review;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.DetectorKind;
import org.hearken.app.report.Wording;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Sheet;
import org.hearken.patients.Records;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** Asks for other settings, and shows what they give beside the stored results. */
final class ReanalysisSheet extends VBox {
  private final ReanalysisViewModel model;

  private ReanalysisSheet(ReanalysisViewModel model) {
    this.model = model;
    setId("reanalysis");
  }

  static void show(Node owner, Records records, SessionRecord record) {
    new ReanalysisSheet(new ReanalysisViewModel(records, record.session().id(), Background.SHARED))
        .open(owner, record.session().setup().simulated());
  }

  private void open(Node owner, boolean simulated) {
    prefWidthProperty()
        .bind(owner.getScene().widthProperty().map(all -> Math.min(1240, all.doubleValue() - 40)));
    prefHeightProperty()
        .bind(owner.getScene().heightProperty().map(all -> Math.min(860, all.doubleValue() - 70)));
    setMinSize(0, 0);
    Button close = Controls.button("close-reanalysis", Messages.of("again.close"));
    close.setMinWidth(USE_PREF_SIZE);
    HBox title = Controls.row(Controls.label(Messages.of("again"), Styles.TITLE_4));
    if (simulated) {
      title.getChildren().add(Controls.badge(Messages.of("simulated"), Styles.WARNING));
    }
    title
        .getChildren()
        .addAll(
            Controls.spacer(), Controls.wrapped(Messages.of("again.caution"), "caption"), close);
    Notice notice = Notice.following("reanalysis-notice", model.message);
    HBox settings = settings();
    getChildren()
        .addAll(
            title,
            settings,
            model.work.row(Messages.of("again")),
            notice,
            new ComparisonPane(model));
    Sheet sheet = Sheet.show(owner, this, settings.lookup("#again-age"));
    close.setOnAction(
        event -> {
          model.work.cancel();
          sheet.close();
        });
  }

  private HBox settings() {
    CheckBox invert = new CheckBox(Messages.of("again.invert"));
    invert.setId("again-invert");
    invert.setMinSize(USE_PREF_SIZE, 36);
    invert.selectedProperty().bindBidirectional(model.invert);
    Button analyse =
        Controls.primary("run-reanalysis", Messages.of("again.run"), Feather.PLAY, model::analyse);
    analyse.setDefaultButton(true);
    HBox row =
        Controls.row(
            choice("age", List.of(AgeGroup.values()), model.age, Wording::of),
            choice("detector", List.of(DetectorKind.values()), model.detector, Wording::of),
            choice(
                "weighting",
                List.of(true, false),
                model.weighting,
                on -> Messages.of("again." + on)),
            number("reject", model.rejectUv),
            number("sweeps", model.maxSweeps),
            number("latency", model.latencyMs),
            invert,
            analyse);
    row.setAlignment(Pos.BOTTOM_LEFT);
    row.disableProperty().bind(model.work.running());
    return row;
  }

  private static <T> Node choice(
      String name,
      List<T> options,
      ObjectProperty<Optional<T>> chosen,
      Function<T, String> wording) {
    List<Optional<T>> all =
        Stream.concat(Stream.of(Optional.<T>empty()), options.stream().map(Optional::of)).toList();
    return Controls.field(
        Messages.of("again." + name),
        Controls.choice(
            "again-" + name,
            all,
            chosen,
            one -> one.map(wording).orElse(Messages.of("again.stored"))));
  }

  private static Node number(String name, StringProperty typed) {
    TextField input = Controls.textField("again-" + name, typed);
    input.setPrefColumnCount(7);
    input.setPromptText(Messages.of("again.stored"));
    return Controls.field(Messages.of("again." + name), input);
  }
}
