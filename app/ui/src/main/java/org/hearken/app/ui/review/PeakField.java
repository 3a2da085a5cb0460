package org.hearken.app.ui.review;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.hearken.analysis.Peak;
import org.hearken.app.ui.common.Controls;
import org.hearken.patients.PeakOrder;
import org.hearken.patients.Run;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One peak of the chosen run: its latency to type or nudge, its size, and a button to clear it. */
final class PeakField extends HBox {
  private static final int BIG_STEP_MS = 10;

  private final Results results;
  private final String name;
  private final int usualMs;
  private final TextField latency = new TextField();
  private final Label amplitude = Controls.label("", "caption");
  private final Button toggle;
  private @Nullable Run run;
  private String stored = "";

  /** Whether the keyboard has changed the field since it last matched what is stored. */
  private boolean ahead;

  /** A new mark starts at {@code usualMs}, to be moved from there. */
  PeakField(Results results, String name, int usualMs) {
    super(4);
    this.results = results;
    this.name = name;
    this.usualMs = usualMs;
    setAlignment(Pos.CENTER_LEFT);
    latency.setId("latency-" + name);
    latency.getStyleClass().add("latency-field");
    latency.setAccessibleText(Messages.of("latencyOf", name));
    latency.setAccessibleHelp(Messages.of("latencyHelp"));
    latency.setTooltip(new Tooltip(Messages.of("latencyHelp")));
    latency.setTextFormatter(
        new TextFormatter<String>(
            edit -> edit.getControlNewText().matches("[0-9]{0,4}") ? edit : null));
    latency.addEventFilter(KeyEvent.KEY_PRESSED, key -> ahead = true);
    latency.setOnAction(event -> commit());
    latency.addEventFilter(KeyEvent.KEY_PRESSED, this::nudge);
    latency
        .focusedProperty()
        .addListener(
            (unused, old, focused) -> {
              if (!focused) {
                commit();
                ahead = false;
              }
            });
    toggle = Controls.button("toggle-" + name, "", Feather.X, this::markOrClear);
    toggle.getStyleClass().addAll(Styles.FLAT, "peak-toggle");
    amplitude.setMinWidth(70);
    Label label = Controls.label(name, Styles.TEXT_BOLD);
    label.setMinWidth(USE_PREF_SIZE);
    getChildren().addAll(label, latency, amplitude, toggle);
  }

  void show(Run now) {
    // What was typed belongs to the run that it was typed for.
    boolean sameRun = run != null && run.id().equals(now.id());
    if (!sameRun) {
      commit();
    }
    run = now;
    Optional<Peak> peak = now.peaks().stream().filter(one -> one.name().equals(name)).findFirst();
    stored = peak.map(one -> Long.toString(Math.round(one.latencyMs()))).orElse("");
    boolean typing = sameRun && latency.isFocused() && ahead && !latency.getText().equals(stored);
    ahead = typing;
    if (!typing && !latency.getText().equals(stored)) {
      latency.setText(stored);
    }
    amplitude.setText(
        peak.map(one -> Messages.of("peakSize", one.amplitudeUv()))
            .orElse(Messages.of("unmarked")));
    String action = Messages.of(peak.isPresent() ? "clearPeak" : "markPeak", name);
    toggle.setGraphic(new FontIcon(peak.isPresent() ? Feather.X : Feather.PLUS));
    toggle.setAccessibleText(action);
    toggle.setTooltip(new Tooltip(action));
  }

  private void markOrClear() {
    latency.setText(stored.isEmpty() ? Integer.toString(firstMs()) : "");
    commit();
  }

  private int firstMs() {
    return run == null ? usualMs : PeakOrder.of(run).nearestAllowedMs(run.peaks(), name, usualMs);
  }

  private void nudge(KeyEvent key) {
    if (key.getCode() == KeyCode.UP || key.getCode() == KeyCode.DOWN) {
      key.consume();
      int step = (key.getCode() == KeyCode.UP ? 1 : -1) * (key.isShiftDown() ? BIG_STEP_MS : 1);
      int ms = latency.getText().isEmpty() ? firstMs() : Integer.parseInt(latency.getText()) + step;
      latency.setText(Integer.toString(Math.max(0, ms)));
      commit();
    }
  }

  private void commit() {
    String typed = latency.getText();
    if (run == null || typed.equals(stored)) {
      return;
    }
    if (!results.editable()) {
      latency.setText(stored);
    } else if (typed.isEmpty()) {
      results.clearPeak(run, name);
    } else if (!results.markPeak(run, name, Integer.parseInt(typed))) {
      latency.setText(stored);
    }
  }
}
