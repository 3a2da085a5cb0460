package org.hearken.app.exchange;

import org.hearken.stimulus.text.Messages;

/** A patient list that cannot be read. The message may quote the list, so it is never logged. */
public final class ListException extends Exception {
  private static final long serialVersionUID = 1L;

  ListException(String key, Object... values) {
    super(Messages.of(key, values));
  }
}
