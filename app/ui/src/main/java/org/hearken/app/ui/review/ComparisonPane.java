package org.hearken.app.ui.review;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.RunResult;
import org.hearken.app.offline.SessionReanalysis.Comparison;
import org.hearken.app.report.Wording;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Tables;
import org.hearken.app.ui.plot.WaveformStack;
import org.hearken.patients.Run;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** Each run's figures as recorded and with other settings, over the chosen run's two averages. */
final class ComparisonPane extends VBox {
  ComparisonPane(ReanalysisViewModel model) {
    super(8);
    TableView<Comparison> table =
        FollowingTable.of("comparison", Messages.of("runs"), model.rows, model.chosen);
    table.setPlaceholder(Controls.label(Messages.of("again.empty"), Styles.TEXT_MUTED));
    table.setMinHeight(130);
    Tables.addColumn(table, Messages.of("sound"), 200, row -> Wording.of(row.stored().stimulus()));
    figures(
        table,
        "again.stored",
        row -> Optional.of(row.stored()),
        row -> ReviewWording.outcome(row.stored()));
    figures(
        table, "again.new", row -> Optional.ofNullable(row.again()), ComparisonPane::newOutcome);
    HBox averages =
        new HBox(
            16,
            average(model, "stored", "new", Comparison::stored, Comparison::again),
            average(model, "new", "stored", Comparison::again, Comparison::stored));
    Controls.showWhile(averages, model.chosen.isNotNull());
    getChildren().addAll(table, averages);
    setVgrow(this, Priority.ALWAYS);
  }

  private static void figures(
      TableView<Comparison> table,
      String heading,
      Function<Comparison, Optional<Run>> side,
      Function<Comparison, String> outcome) {
    Function<Function<RunResult, String>, Function<Comparison, String>> figure =
        text -> row -> side.apply(row).map(Run::result).map(text).orElse(Messages.of("none"));
    Tables.addColumn(table, Messages.of(heading), heading.equals("again.new") ? 180 : 104, outcome);
    PColumns.add(table, row -> side.apply(row).map(Run::result));
    Tables.addColumn(
        table,
        Messages.of("sweeps"),
        76,
        figure.apply(result -> Messages.of("number", result.accepted())));
    Tables.addColumn(table, Messages.of("noise"), 62, figure.apply(ReviewWording::noise));
  }

  private static String newOutcome(Comparison row) {
    Run again = row.again();
    if (again == null) {
      return Messages.of("again.fault." + Objects.toString(row.fault(), "NOT_FOUND"));
    }
    return row.differs()
        ? Messages.of("again.differs", ReviewWording.outcome(again))
        : ReviewWording.outcome(again);
  }

  /** Each has the other behind it, which also gives the two one scale. */
  private static Node average(
      ReanalysisViewModel model,
      String name,
      String otherName,
      Function<Comparison, @Nullable Run> own,
      Function<Comparison, @Nullable Run> other) {
    WaveformStack stack = new WaveformStack();
    stack.setId("average-" + name);
    stack.setPrefHeight(200);
    stack.nameOverlay(Messages.of("again." + otherName));
    Label details = Controls.wrapped("", "caption");
    VBox side =
        new VBox(2, Controls.label(Messages.of("again." + name), Styles.TEXT_BOLD), details, stack);
    side.setPrefWidth(0);
    VBox.setVgrow(stack, Priority.ALWAYS);
    HBox.setHgrow(side, Priority.ALWAYS);
    model.chosen.addListener(
        (unused, old, row) -> {
          Run run = row == null ? null : own.apply(row);
          side.setVisible(run != null);
          if (row != null && run != null) {
            details.setText(details(run));
            stack.overlay(Stream.ofNullable(other.apply(row)).toList());
            stack.show(List.of(run), null);
          }
        });
    return side;
  }

  private static String details(Run run) {
    AnalysisSettings settings = run.settings();
    return Messages.of(
        "again.details",
        Wording.of(settings.age()),
        Wording.of(settings.detector()),
        settings.noiseWeighting() ? 1 : 0,
        settings.rejectUv(),
        settings.maxSweeps(),
        Wording.grounds(run.result()));
  }
}
