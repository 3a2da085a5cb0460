package org.hearken.app.session;

import java.util.Locale;

/** The kinds of amplifier, named as their addresses begin. */
public enum DeviceKind {
  CC3200,
  CYTON,
  ESP32,
  MICA2,
  HERMESD,
  REPLAY;

  public String scheme() {
    return name().toLowerCase(Locale.ROOT) + ":";
  }
}
