package org.hearken.app.ui.overrule;

import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.stimulus.text.Messages;

/** The reason for a verdict while it is typed. A refusal keeps all that was entered. */
final class OverruleViewModel {

  final StringProperty reason;
  final MessageProperty problem = new MessageProperty();

  OverruleViewModel(String earlierReason) {
    reason = new SimpleStringProperty(earlierReason);
  }

  <T> void save(T verdict, OverruleSheet.Saver<T> saver, Runnable saved) {
    if (reason.get().isBlank()) {
      fail(Messages.of("needReason"));
    } else {
      saver.save(verdict, reason.get().strip(), saved, this::fail);
    }
  }

  void fail(String why) {
    problem.error(why);
  }
}
