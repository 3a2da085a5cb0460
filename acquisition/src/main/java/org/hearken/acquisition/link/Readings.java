package org.hearken.acquisition.link;

/** What an emulated converter reads, in counts about zero. */
@FunctionalInterface
public interface Readings {
  int counts(int channel, long frame);
}
