package org.hearken.acquisition.files;

/**
 * A stretch that was not recorded, on the same clock as the events; empty if its length is unknown.
 */
public record Gap(double fromSeconds, double toSeconds) {
  public double seconds() {
    return toSeconds - fromSeconds;
  }
}
