package org.hearken.acquisition.files;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file that cannot be read as a recording. The message gives the cause, not the file's name. */
public final class BadRecordingException extends IOException {
  private static final long serialVersionUID = 1L;

  private final @Nullable Question question;

  public BadRecordingException(String cause) {
    super(cause);
    question = null;
  }

  /** The file is ambiguous rather than damaged. */
  public BadRecordingException(Question question, String cause) {
    super(cause);
    this.question = question;
  }

  /** What to ask the user before trying again; empty if no answer would help. */
  public Optional<Question> question() {
    return Optional.ofNullable(question);
  }
}
