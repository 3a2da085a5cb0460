package org.hearken.app.ui.signal;

import java.util.List;
import java.util.Objects;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.hearken.app.offline.SignalCheck;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.Records;

/** Two recordings side by side: what spoils each, how they differ, and their spectra and pulses. */
public final class SignalCheckView extends VBox {
  private final SlotViewModel first;
  private final SlotViewModel second;
  private final Notice comparison = new Notice();

  public SignalCheckView(Records records) {
    super(10);
    setId("signal-check");
    getStylesheets()
        .add(
            Objects.requireNonNull(SignalCheckView.class.getResource("signal.css"))
                .toExternalForm());
    first = new SlotViewModel("A", records, Background.SHARED);
    second = new SlotViewModel("B", records, Background.SHARED);
    comparison.setId("signal-comparison");
    first.shown.subscribe(this::compare);
    second.shown.subscribe(this::compare);
    HBox slots = new HBox(12, new SlotView(first, records), new SlotView(second, records));
    SignalCharts charts = new SignalCharts(List.of(first, second));
    for (Region half : List.of(slots, charts)) {
      half.setPrefHeight(260);
      half.setMinHeight(0);
      setVgrow(half, Priority.ALWAYS);
    }
    getChildren().addAll(slots, comparison, charts);
  }

  /** Checks the only recording, or the last two. */
  public void open(List<Source> recordings) {
    first.clear();
    second.clear();
    List<Source> latest = recordings.subList(Math.max(0, recordings.size() - 2), recordings.size());
    for (int i = 0; i < latest.size(); i++) {
      (i == 0 ? first : second).open(latest.get(i));
    }
  }

  private void compare() {
    SignalCheck a = first.shown.get();
    SignalCheck b = second.shown.get();
    comparison.show(Notice.Kind.INFO, a == null || b == null ? "" : Comparison.of(a, b));
  }
}
