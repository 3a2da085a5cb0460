package org.hearken.app.ui.review;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import org.hearken.analysis.paradigm.PeakWindows;
import org.hearken.patients.Run;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The chosen run's peaks, for the keyboard: one field for each that its paradigm names. */
final class PeakFields extends FlowPane {
  private final Results results;
  private final Map<PeakWindows.Window, PeakField> made = new HashMap<>();
  private final Button restore;

  PeakFields(Results results, ObjectProperty<@Nullable Run> chosen) {
    super(8, 4);
    setAlignment(Pos.CENTER_LEFT);
    getStyleClass().add("peak-fields");
    this.results = results;
    restore =
        ResultPage.action(
            "restore-peaks", "restorePeaks", Feather.ROTATE_CCW, chosen, results::restorePeaks);
    restore.setAccessibleText(Messages.of("restorePeaksInFull"));

    chosen.addListener((unused, old, now) -> show(now));
    show(chosen.get());
  }

  private void show(@Nullable Run run) {
    setVisible(run != null);
    if (run == null) {
      return;
    }
    setDisable(run.result().average().uv().isEmpty());
    List<PeakField> fields =
        run.settings().paradigm().peaks().inTime().stream()
            .map(
                peak ->
                    made.computeIfAbsent(
                        peak,
                        key -> new PeakField(results, key.name(), (int) Math.round(key.usualMs()))))
            .toList();
    if (!getChildren().containsAll(fields)) {
      getChildren().setAll(fields);
      getChildren().add(restore);
    }
    fields.forEach(field -> field.show(run));
    restore.setDisable(run.review().peaks() == null);
  }
}
