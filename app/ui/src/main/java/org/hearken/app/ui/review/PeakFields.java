package org.hearken.app.ui.review;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import org.hearken.analysis.AgeGroup;
import org.hearken.patients.Run;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The chosen run's peaks, for the keyboard: P1 for an infant, and N1 and P2 too for an adult. */
final class PeakFields extends FlowPane {
  private final List<PeakField> adult;
  private final List<PeakField> infant;
  private final Button restore;

  PeakFields(Results results, ObjectProperty<@Nullable Run> chosen) {
    super(8, 4);
    setAlignment(Pos.CENTER_LEFT);
    getStyleClass().add("peak-fields");
    adult =
        List.of(
            new PeakField(results, "P1", 60),
            new PeakField(results, "N1", 110),
            new PeakField(results, "P2", 190));
    infant = List.of(new PeakField(results, "P1", 200));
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
    List<PeakField> fields = run.settings().age() == AgeGroup.INFANT ? infant : adult;
    if (!getChildren().containsAll(fields)) {
      getChildren().setAll(fields);
      getChildren().add(restore);
    }
    fields.forEach(field -> field.show(run));
    restore.setDisable(run.review().peaks() == null);
  }
}
