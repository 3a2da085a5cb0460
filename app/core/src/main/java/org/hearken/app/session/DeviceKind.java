package org.hearken.app.session;

import java.util.Locale;

/**
 * The kinds of amplifier in the first release, named as their addresses begin.
 *
 * @deprecated Ask {@link DeviceChoice#has} for a trait, or {@link DeviceChoice#provider}.
 */
@Deprecated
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
