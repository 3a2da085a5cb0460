package org.hearken.acquisition.link;

import java.util.SplittableRandom;

/**
 * What an emulated link does to packets.
 *
 * @param loss the share that is lost, as {@code garbage} is the share followed by stray data
 */
public record LinkDamage(double loss, double garbage, long seed) {
  public static final LinkDamage NONE = new LinkDamage(0, 0, 1);

  public LinkDamage {
    if (!(loss >= 0 && loss <= 1 && garbage >= 0 && garbage <= 1)) {
      throw new IllegalArgumentException(
          "The shares of loss and garbage must be from 0 to 1, not " + loss + " and " + garbage);
    }
  }

  public SplittableRandom random() {
    return new SplittableRandom(seed);
  }
}
