package org.hearken.app.ui.selftest;

import atlantafx.base.theme.Styles;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hearken.app.selftest.Check;
import org.hearken.app.selftest.StepOutcome;
import org.hearken.app.selftest.TestVerdict;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.stimulus.text.Messages;

/** One step's figures beside its graph, and what to do about any that failed. */
final class OutcomeView extends VBox {
  OutcomeView(StepOutcome outcome) {
    super(8);
    setId("self-test-outcome");
    outcome
        .graph()
        .ifPresent(
            graph -> {
              GraphView plot = new GraphView(graph);
              HBox.setHgrow(plot, Priority.ALWAYS);
              HBox row = new HBox(18, figures(outcome), plot);
              VBox.setVgrow(row, Priority.ALWAYS);
              getChildren().add(row);
            });
    if (!outcome.advice().isEmpty()) {
      getChildren()
          .add(
              Notice.of(
                  outcome.verdict() == TestVerdict.FAILED ? Notice.Kind.ERROR : Notice.Kind.WARNING,
                  String.join(" ", outcome.advice())));
    }
  }

  static String styleOf(TestVerdict verdict) {
    return switch (verdict) {
      case PASSED -> Styles.SUCCESS;
      case INCOMPLETE -> Styles.WARNING;
      case FAILED -> Styles.DANGER;
    };
  }

  private static GridPane figures(StepOutcome outcome) {
    GridPane grid = new GridPane();
    grid.setHgap(14);
    grid.setVgap(6);
    grid.setMinWidth(USE_PREF_SIZE);
    grid.add(Controls.label(Messages.of("measured"), "caption"), 1, 0);
    grid.add(Controls.label(Messages.of("limit"), "caption"), 2, 0);
    for (Check check : outcome.checks()) {
      grid.addRow(
          grid.getRowCount(),
          Controls.label(check.quantity().title()),
          Controls.label(check.text(), Styles.TEXT_BOLD),
          Controls.label(check.quantity().limit(), Styles.TEXT_MUTED),
          Controls.label(check.verdict().text(), styleOf(check.verdict())));
    }
    return grid;
  }
}
