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

/** The test that found a response, then Hotelling's p. Two bare p values are easily misread. */
final class PColumns {
  private static final PseudoClass DECIDED = PseudoClass.getPseudoClass("decided");
  private static final double WIDTH = 84;

  private PColumns() {}

  static <T> void add(TableView<T> table, Function<T, Optional<RunResult>> resultOf) {
    TableColumn<T, String> foundBy =
        Tables.addColumn(
            table,
            Messages.of("p.foundBy"),
            WIDTH,
            row ->
                resultOf
                    .apply(row)
                    .flatMap(Criterion::met)
                    .map(test -> Messages.of("p.by." + test) + PCell.TICK)
                    .orElse(Wording.p(null)));
    foundBy.setCellFactory(unused -> new PCell<>());
    Tables.addColumn(
        table,
        Messages.of("p.HOTELLING"),
        WIDTH,
        row -> Wording.p(resultOf.apply(row).map(Criterion.HOTELLING::p).orElse(null)));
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
