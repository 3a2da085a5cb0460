package org.hearken.app.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LongWorkTest {
  @Test
  void cancelledWorkStopsAtItsNextReportAndTheNextRunsAfresh() {
    LongWork work = new LongWork(Background.DIRECT);
    List<String> heard = new ArrayList<>();
    for (boolean cancel : List.of(true, false)) {
      work.start(
          progress -> {
            if (cancel) {
              work.cancel();
            }
            progress.reached(0.5);
            return "done";
          },
          heard::add,
          why -> heard.add(why.text()));
    }
    assertThat(heard).containsExactly("Cancelled.", "done");
    assertThat(work.running().get()).isFalse();
  }
}
