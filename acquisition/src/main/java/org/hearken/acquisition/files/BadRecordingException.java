package org.hearken.acquisition.files;

import java.io.IOException;

/** A file that cannot be read as a recording. The message gives the cause, not the file's name. */
public final class BadRecordingException extends IOException {
  private static final long serialVersionUID = 1L;

  public BadRecordingException(String cause) {
    super(cause);
  }
}
