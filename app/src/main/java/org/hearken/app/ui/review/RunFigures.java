package org.hearken.app.ui.review;

import static org.hearken.app.ui.review.ReviewViewModel.TEXT;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hearken.analysis.RunResult;
import org.hearken.app.report.Wording;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Tables;
import org.hearken.patients.Run;

/** A line of figures for each run, and the reasons and peaks of the chosen one. */
final class RunFigures extends VBox {
  RunFigures(List<Run> runs, Consumer<Run> chosen) {
    super(8);
    TableView<Run> table =
        Tables.of("run-figures", TEXT.get("runs"), FXCollections.observableArrayList(runs));
    table.setPlaceholder(Controls.label(TEXT.get("noRuns"), Styles.TEXT_MUTED));
    Tables.addColumn(table, TEXT.get("sound"), 112, RunFigures::sound);
    Tables.addColumn(table, TEXT.get("level"), 62, run -> TEXT.get("number", run.level().value()));
    Tables.addColumn(table, TEXT.get("outcome"), 102, run -> Wording.of(run.result().decision()));
    Tables.addColumn(table, TEXT.get("p"), 78, run -> Wording.p(run.result().p()));
    Tables.addColumn(
        table, TEXT.get("sweeps"), 72, run -> TEXT.get("number", run.result().accepted()));
    Tables.addColumn(table, TEXT.get("noise"), 70, run -> noise(run.result()));
    Label details = Controls.wrapped("", "caption");
    details.setId("run-details");
    details.setAlignment(Pos.TOP_LEFT);
    table
        .getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (unused, old, run) -> {
              if (run != null) {
                details.setText(details(run));
                chosen.accept(run);
              }
            });
    table.getSelectionModel().selectFirst();
    getChildren().addAll(table, details);
    setVgrow(this, Priority.ALWAYS);
  }

  private static String sound(Run run) {
    return TEXT.get("sound." + run.ear(), Wording.frequency(run.hz()));
  }

  private static String noise(RunResult result) {
    Double noiseUv = result.residualNoiseUv();
    return noiseUv == null ? TEXT.get("none") : TEXT.get("uv", noiseUv);
  }

  private static String details(Run run) {
    RunResult result = run.result();
    String peaks =
        result.peaks().stream()
            .map(peak -> TEXT.get("peak", peak.name(), peak.latencyMs(), peak.amplitudeUv()))
            .collect(Collectors.joining("  ·  "));
    return TEXT.get(
        "details",
        Wording.of(result.grounds()),
        Wording.of(run.state()),
        result.rejected(),
        result.presented(),
        peaks.isEmpty() ? TEXT.get("noPeaks") : peaks);
  }
}
