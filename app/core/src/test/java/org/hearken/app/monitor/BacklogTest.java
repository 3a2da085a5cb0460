package org.hearken.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BacklogTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void whateverOverflowsIsCountedAndMarkedAndTheRestKeepsItsPlace(long seed)
      throws InterruptedException {
    SplittableRandom random = new SplittableRandom(seed);
    Backlog backlog = new Backlog(1, 97);
    int sent = 0;
    int taken = 0;
    int filled = 0;
    int last = 0;
    for (int step = 0; step < 2000 || taken < sent; step++) {
      Block block = backlog.next();
      // Frames may come while the taker holds a block.
      if (step < 2000 && random.nextInt(3) > 0) {
        int frames = random.nextInt(1, 60);
        backlog.put(new int[][] {IntStream.range(sent, sent + frames).toArray()}, 0, frames, false);
        sent += frames;
      }
      if (block != null && random.nextBoolean()) {
        assertThat(block.firstFrame()).isEqualTo(taken);
        for (int i = 0; i < block.frames(); i++, taken++) {
          last = block.filledIn() ? last : taken;
          assertThat(block.rows()[0][block.from() + i]).isEqualTo(last);
        }
        filled += block.filledIn() ? block.frames() : 0;
        backlog.release(block);
      }
    }
    assertThat(backlog.overflowed()).isEqualTo(filled).isBetween(1L, sent - 1000L);
  }
}
