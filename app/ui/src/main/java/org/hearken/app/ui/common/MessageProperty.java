package org.hearken.app.ui.common;

import javafx.beans.property.SimpleObjectProperty;
import org.jetbrains.annotations.ApiStatus;

/** What a view model has to say, for a {@link Notice} to follow. It starts with nothing. */
@ApiStatus.Internal
public final class MessageProperty extends SimpleObjectProperty<Notice.Message> {
  public MessageProperty() {
    super(Notice.Message.NONE);
  }

  public void clear() {
    set(Notice.Message.NONE);
  }

  public void info(String text) {
    set(Notice.Message.info(text));
  }

  public void success(String text) {
    set(Notice.Message.success(text));
  }

  public void warning(String text) {
    set(Notice.Message.warning(text));
  }

  public void error(String text) {
    set(Notice.Message.error(text));
  }
}
