package org.hearken.app.ui.session.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ColumnExtremesTest {
  @Test
  void aSpikeOfOneSampleKeepsItsColumn() {
    float[] uv = new float[10_000];
    uv[4_321] = 80;
    uv[9_999] = -60;
    ColumnExtremes envelope = new ColumnExtremes(uv, 100);

    assertThat(IntStream.range(0, 100).filter(i -> envelope.highUv(i) == 80)).containsExactly(43);
    assertThat(IntStream.range(0, 100).filter(i -> envelope.lowUv(i) == -60)).containsExactly(99);
  }

  @Test
  void fewerSamplesThanColumnsStillFillEveryColumn() {
    ColumnExtremes envelope = new ColumnExtremes(new float[] {1, 5}, 4);

    assertThat(IntStream.range(0, 4).mapToObj(envelope::highUv)).containsExactly(1f, 5f, 5f, 5f);
    assertThat(new ColumnExtremes(new float[0], 4).columns()).isZero();
  }
}
