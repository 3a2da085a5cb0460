package org.hearken.app.ui.session.parts;

import java.util.Locale;

/** A length of time as a stopwatch shows it. */
public final class Elapsed {
  private Elapsed() {}

  public static String text(double seconds) {
    long whole = (long) Math.max(0, seconds);
    return String.format(Locale.getDefault(), "%02d:%02d", whole / 60, whole % 60);
  }
}
