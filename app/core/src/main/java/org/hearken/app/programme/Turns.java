package org.hearken.app.programme;

import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Gives turns at random, and never twice running where there is a choice: that habituates. */
final class Turns<T> {
  private final SplittableRandom random;
  private @Nullable T last;

  Turns(long seed) {
    random = new SplittableRandom(seed);
  }

  /** {@code waiting} must not be empty. */
  T among(List<T> waiting) {
    List<T> others = waiting.stream().filter(each -> !each.equals(last)).toList();
    T chosen = others.isEmpty() ? waiting.get(0) : others.get(random.nextInt(others.size()));
    last = chosen;
    return chosen;
  }
}
