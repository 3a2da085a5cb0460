package org.hearken.app.ui.review;

import javafx.beans.property.BooleanProperty;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.PageTabs;
import org.hearken.patients.AidedGrid;
import org.hearken.patients.Estimate;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Thresholds;
import org.hearken.stimulus.text.Messages;

/** The session's pages, opened on its result: the audiogram, else the grid, else the waveforms. */
final class ResultTabs {
  final StackPane picture = new StackPane();
  final StackPane figures = new StackPane();
  final PageTabs bar = new PageTabs();

  private final WaveformsPage waveforms;
  private final ToggleButton waveformsTab;

  ResultTabs(Results results) {
    RunsViewModel runs = new RunsViewModel(results);
    waveforms = new WaveformsPage(results, runs);
    ToggleButton audiogram =
        tab(
            "audiogram",
            new AudiogramPage(
                results, runs, series -> toWaveforms(() -> runs.showEvidence(series))));
    ToggleButton speech =
        tab("speech", new SpeechPage(results, run -> toWaveforms(() -> runs.show(run))));
    waveformsTab = tab("waveforms", waveforms);
    Controls.showWhile(audiogram, results.record.map(now -> !Thresholds.of(now).isEmpty()));
    Controls.showWhile(speech, results.record.map(now -> !AidedGrid.of(now.runs()).isEmpty()));
    VBox.setVgrow(picture, Priority.ALWAYS);
    VBox.setVgrow(figures, Priority.ALWAYS);
    ToggleButton otherwise = speech.isVisible() ? speech : waveformsTab;
    (worthAnAudiogram(results.record.get()) ? audiogram : otherwise).setSelected(true);
  }

  /** A run or two that settle no threshold would open on an empty chart. */
  private static boolean worthAnAudiogram(SessionRecord record) {
    return Thresholds.of(record).stream()
        .anyMatch(
            one -> one.search() != null || !(one.estimate() instanceof Estimate.Inconclusive));
  }

  /** Whether the picture wants the whole width. */
  BooleanProperty enlarged() {
    return waveforms.enlarged;
  }

  private ToggleButton tab(String name, ResultPage page) {
    return bar.add(
        "review-" + name,
        Messages.of(name),
        () -> {
          waveforms.enlarged.set(false);
          picture.getChildren().setAll(page.picture);
          figures.getChildren().setAll(page.figures);
        });
  }

  private void toWaveforms(Runnable choose) {
    choose.run();
    waveformsTab.setSelected(true);
    waveformsTab.requestFocus();
    picture.applyCss();
    picture.layout();
    waveforms.revealChosen();
  }
}
