package org.hearken.patients.backup;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.text.MessageFormat;
import java.util.Objects;
import java.util.ResourceBundle;

/** This package's resource bundle. */
final class Text {
  private static final ResourceBundle BUNDLE =
      ResourceBundle.getBundle("org.hearken.patients.backup.text");

  private Text() {}

  static String of(String key, Object... values) {
    return MessageFormat.format(BUNDLE.getString(key), values);
  }

  /** The commonest failures have only a path for a message. */
  static String cause(IOException e) {
    if (e instanceof AccessDeniedException denied) {
      return of("cause.denied", denied.getFile());
    }
    if (e instanceof NoSuchFileException gone) {
      return of("cause.gone", gone.getFile());
    }
    return Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
  }
}
