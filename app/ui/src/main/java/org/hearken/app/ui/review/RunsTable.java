package org.hearken.app.ui.review;

import static org.hearken.app.ui.review.ResultPage.action;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Tables;
import org.hearken.app.ui.overrule.OverruleSheet;
import org.hearken.app.ui.plot.Series;
import org.hearken.patients.Mistake;
import org.hearken.patients.Run;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A line of figures for each run, and the reasons for the chosen one's decision. */
final class RunsTable extends VBox {
  private final Results results;
  private final RunsViewModel runs;
  private final Label details = Controls.wrapped("", "caption");
  private final Button overrule;
  private final Button restore;
  private final Button merge;
  private final Button exclude;
  private final Button wrongEar;

  RunsTable(Results results, RunsViewModel runs) {
    super(8);
    this.results = results;
    this.runs = runs;
    details.setId("run-details");
    overrule = action("overrule-run", "overrule", Feather.EDIT_2, runs.chosen, this::overrule);
    restore =
        action("restore-run", "restore", Feather.ROTATE_CCW, runs.chosen, results::restoreDecision);
    merge = action("merge-runs", "merge", Feather.GIT_MERGE, runs.chosen, this::mergeOrPart);
    exclude = action("exclude-run", "exclude", Feather.SLASH, runs.chosen, this::excludeOrInclude);
    wrongEar = action("wrong-ear", "wrongEar", Feather.REPEAT, runs.chosen, this::changeEar);
    ComboBox<String> sound = Controls.choice("review-sound", List.of(), runs.sound, name -> name);
    sound.setItems(runs.sounds);
    sound.setAccessibleText(Messages.of("soundsShown"));
    sound.getStyleClass().add(Styles.SMALL);
    sound.setMinWidth(USE_PREF_SIZE);
    Label leftOut = Controls.wrapped("", "caption");
    leftOut.setId("runs-left-out");
    leftOut.textProperty().bind(runs.leftOut);
    getChildren()
        .addAll(
            Controls.row(sound, leftOut),
            table(),
            details,
            Controls.row(overrule, restore, merge),
            Controls.row(exclude, wrongEar));
    runs.chosen.addListener((unused, old, now) -> show(now));
    show(runs.chosen.get());
  }

  private Node table() {
    TableView<Run> table =
        FollowingTable.of("run-figures", Messages.of("runs"), runs.shown, runs.chosen);
    table.getStyleClass().add("many-columns");
    table.setPlaceholder(Controls.label(Messages.of("noRuns"), Styles.TEXT_MUTED));
    Tables.addColumn(
        table, Messages.of("sound"), 118, run -> ReviewWording.sound(Series.of(run.stimulus())));
    Tables.addColumn(
        table,
        Messages.of("level"),
        30,
        run -> Messages.of("number", run.stimulus().level().value()));
    Tables.addColumn(table, Messages.of("outcome"), 86, ReviewWording::outcome);
    PColumns.add(table, run -> Optional.of(run.result()));
    Tables.addColumn(
        table, Messages.of("sweeps"), 62, run -> Messages.of("number", run.result().accepted()));
    Tables.addColumn(table, Messages.of("noise"), 52, run -> ReviewWording.noise(run.result()));
    return table;
  }

  private void show(@Nullable Run run) {
    boolean merged = run != null && run.review().mergeGroup() != null;
    details.setText(run == null ? "" : ReviewWording.details(run, results.record.get().runs()));
    overrule.setDisable(run == null || run.excluded());
    exclude.setText(Messages.of(run != null && run.excluded() ? "include" : "exclude"));
    exclude.setDisable(run == null);
    wrongEar.setText(
        Messages.of(run != null && run.review().wrongEar() != null ? "restoreEar" : "wrongEar"));
    wrongEar.setDisable(run == null || run.ear() == Ear.BOTH);
    restore.setDisable(run == null || run.review().overrule() == null);
    merge.setText(Messages.of(merged ? "unmerge" : "merge"));
    merge.setDisable(run == null || (!merged && results.repeatsOf(run).size() < 2));
  }

  private void overrule(Run run) {
    OverruleSheet.forRun(
        this,
        run,
        ReviewWording.automatic(run),
        (decision, why, saved, failed) ->
            results.overrule(run, decision, why, new Results.Outcome(saved, failed)));
  }

  private void mergeOrPart(Run run) {
    if (run.review().mergeGroup() == null) {
      MergeSheet.show(this, results.repeatsOf(run), results::merge);
    } else {
      results.unmerge(run);
    }
  }

  private void excludeOrInclude(Run run) {
    if (run.excluded()) {
      results.include(run);
    } else if (results.editable()) {
      OverruleSheet.forExclusion(
          this,
          run,
          (scope, why, saved, failed) ->
              results.exclude(run, scope, why, new Results.Outcome(saved, failed)));
    }
  }

  private void changeEar(Run run) {
    Mistake correction = run.review().wrongEar();
    if (correction != null) {
      results.restoreEar(correction);
    } else if (results.editable()) {
      OverruleSheet.forWrongEar(
          this,
          run,
          (scope, why, saved, failed) ->
              results.correctEar(run, scope, why, new Results.Outcome(saved, failed)));
    }
  }
}
