package org.hearken.acquisition.simulation;

/**
 * What the wireless link does to datagrams, in each direction.
 *
 * @param loss the share that never arrives, 0 to 1
 * @param jitterMs each takes up to this much longer than {@code delayMs}, but keeps its order
 * @param reordering the share that is overtaken by the next, 0 to 1
 */
public record LinkFaults(double loss, double delayMs, double jitterMs, double reordering) {
  public static final LinkFaults NONE = new LinkFaults(0, 0, 0, 0);

  public LinkFaults {
    Range.require("The share of datagrams lost", loss, 0, 1);
    Range.require("The delay (ms)", delayMs, 0, 10_000);
    Range.require("The jitter (ms)", jitterMs, 0, 10_000);
    Range.require("The share of datagrams reordered", reordering, 0, 1);
  }
}
