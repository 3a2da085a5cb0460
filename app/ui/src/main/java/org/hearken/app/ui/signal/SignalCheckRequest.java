package org.hearken.app.ui.signal;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Supplier;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.control.Button;
import org.hearken.app.ui.common.Controls;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/**
 * Rises from any screen to the workspace, which then opens the signal check on these recordings.
 */
public final class SignalCheckRequest extends Event {
  public static final EventType<SignalCheckRequest> TYPE = new EventType<>("SIGNAL_CHECK");
  private static final long serialVersionUID = 1;

  private final transient List<Source> recordings;

  private SignalCheckRequest(List<Source> recordings) {
    super(TYPE);
    this.recordings = recordings;
  }

  /** A button that asks for the check of a session's recordings. */
  public static Button button(String id, Supplier<List<Source>> recordings) {
    Button button = Controls.button(id, Messages.of("title"), Feather.ACTIVITY, () -> {});
    button.getStyleClass().add(Styles.SMALL);
    button.setOnAction(unused -> button.fireEvent(new SignalCheckRequest(recordings.get())));
    return button;
  }

  public List<Source> recordings() {
    return recordings;
  }
}
