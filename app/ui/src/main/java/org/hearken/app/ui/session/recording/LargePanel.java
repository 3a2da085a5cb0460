package org.hearken.app.ui.session.recording;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hearken.app.session.RunStatus;
import org.hearken.app.session.TestStatus;
import org.hearken.app.ui.plot.LargeView;
import org.hearken.app.ui.plot.WaveformStack;
import org.hearken.patients.ContinuedRuns;
import org.hearken.patients.MergedRuns;
import org.hearken.patients.Run;

/** The large view of the session's saved runs, and of those that are being recorded. */
final class LargePanel extends VBox {
  private final RunViewModel run;
  private final LargeView view;
  private List<Run> saved = List.of();

  LargePanel(RunViewModel run) {
    this.run = run;
    view = new LargeView(run.settings().paradigm().band());
    getStyleClass().addAll("panel", "stack-panel");
    setVgrow(view, Priority.ALWAYS);
    getChildren().add(view);
    run.record.subscribe(
        record -> {
          saved = MergedRuns.of(ContinuedRuns.counted(record.runs()));
          update();
        });
    run.status.subscribe(now -> update());
    run.test.subscribe(now -> update());
  }

  /** Begins at the run whose figures were on screen. */
  void open() {
    update();
    ShownRun shown = run.shown.get();
    if (shown != null) {
      view.reveal(shown.stimulus(), shown.saved());
    }
    view.focusTraces();
  }

  private void update() {
    if (getParent() == null) {
      return;
    }
    RunStatus single = run.status.get();
    TestStatus test = run.test.get();
    List<WaveformStack.Live> open = new ArrayList<>();
    if (single != null && single.phase().active()) {
      open.add(new WaveformStack.Live(single.request().stimulus(), single.result()));
    } else if (test != null && test.phase().active()) {
      test.open().forEach(one -> open.add(new WaveformStack.Live(one.stimulus(), one.result())));
    }
    view.show(saved, open);
  }
}
