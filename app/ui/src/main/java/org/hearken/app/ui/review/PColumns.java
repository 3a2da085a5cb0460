package org.hearken.app.ui.review;

import java.util.Optional;
import java.util.function.Function;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.hearken.analysis.RunResult;
import org.hearken.app.report.Criterion;
import org.hearken.app.report.Wording;
import org.hearken.app.ui.common.Tables;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** A column for each test's p, in which the one that found a response is ticked. */
final class PColumns {
  private static final PseudoClass DECIDED = PseudoClass.getPseudoClass("decided");
  private static final double WIDTH = 84;

  private PColumns() {}

  static <T> void add(TableView<T> table, Function<T, Optional<RunResult>> resultOf) {
    for (Criterion test : Criterion.values()) {
      TableColumn<T, String> column =
          Tables.addColumn(
              table,
              Messages.of("p." + test),
              WIDTH,
              row -> resultOf.apply(row).map(result -> text(test, result)).orElse(Wording.p(null)));
      column.setCellFactory(unused -> new PCell<>());
    }
  }

  private static String text(Criterion test, RunResult result) {
    String p = Wording.p(test.p(result));
    return test.decided(result) ? p + PCell.TICK : p;
  }

  private static final class PCell<T> extends TableCell<T, String> {
    static final String TICK = " ✓";

    @Override
    protected void updateItem(@Nullable String p, boolean empty) {
      super.updateItem(p, empty);
      setText(p);
      pseudoClassStateChanged(DECIDED, p != null && p.endsWith(TICK));
    }
  }
}
