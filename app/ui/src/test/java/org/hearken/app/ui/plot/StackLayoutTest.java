package org.hearken.app.ui.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hearken.app.MadeUp;
import org.hearken.stimulus.Ear;
import org.junit.jupiter.api.Test;

class StackLayoutTest {
  @Test
  void rightEarComesFirstAndLoudestOnTopWithRepeatsKept() {
    Trace left = trace(Ear.LEFT, 1000, 60, 5, 40);
    Trace quiet = trace(Ear.RIGHT, 1000, 40, 3, 40);
    Trace loud = trace(Ear.RIGHT, 1000, 60, 5, 40);
    Trace repeat = trace(Ear.RIGHT, 1000, 40, 2, 40);
    StackLayout layout = StackLayout.of(List.of(left, quiet, loud, repeat), 750, 400);
    assertThat(layout.columns())
        .extracting(StackLayout.Column::traces)
        .containsExactly(List.of(loud, quiet, repeat), List.of(left));
    assertThat(layout.height()).isLessThanOrEqualTo(400);
    assertThat(layout.plot().y(1)).as("positive is up").isLessThan(layout.plot().y(0));
  }

  @Test
  void scaleHoldsTheLargestAverageButIgnoresFirstSweeps() {
    List<Trace> traces =
        List.of(trace(Ear.RIGHT, 1000, 60, 10, 40), trace(Ear.RIGHT, 1000, 40, 60, 2));
    // The N1 of the first is 1.1 times its P2 of 10 µV.
    assertThat(StackLayout.of(traces, 750, 400).plot().range().uv()).isBetween(11.0, 13.0);
  }

  private static Trace trace(Ear ear, int hz, double level, double p2Uv, int sweeps) {
    return Trace.of(MadeUp.run(ear, hz, level, p2Uv, sweeps));
  }

  @Test
  void earsKeepTheirSidesWhenASoundWasPlayedToOneOnly() {
    List<Trace> traces =
        List.of(
            trace(Ear.LEFT, 500, 60, 5, 40),
            trace(Ear.RIGHT, 1000, 60, 5, 40),
            trace(Ear.LEFT, 1000, 60, 5, 40),
            trace(Ear.RIGHT, 2000, 60, 5, 40));
    for (int width : List.of(600, 900, 1400)) {
      List<StackLayout.Column> columns = StackLayout.of(traces, width, 400).columns();
      assertThat(columns)
          .extracting(StackLayout.Column::x)
          .containsExactly(width / 2.0, 0.0, width / 2.0, 0.0);
      assertThat(columns.get(1).y())
          .isEqualTo(columns.get(2).y())
          .isGreaterThan(columns.get(0).y());
    }
  }
}
