package org.hearken.app.cli.bench;

import org.hearken.acquisition.LinkHealth;

/** A link's counts, as {@code record} prints them. */
record LinkJson(
    long packets,
    long lost,
    boolean lostIsEstimate,
    long corrupt,
    long foreign,
    long overflowed,
    double packetsPerSecond) {
  static LinkJson of(LinkHealth link, boolean estimate) {
    return new LinkJson(
        link.packets(),
        link.lost(),
        estimate,
        link.corrupt(),
        link.foreign(),
        link.overflowed(),
        link.packetsPerSecond());
  }
}
