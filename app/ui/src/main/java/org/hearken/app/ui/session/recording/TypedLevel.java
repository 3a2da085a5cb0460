package org.hearken.app.ui.session.recording;

import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.SoundRefusedException;
import org.hearken.stimulus.text.Messages;
import org.hearken.stimulus.text.TypedNumber;

/** A level as the operator types it. It is refused when it is used, and never moved into range. */
final class TypedLevel {

  final StringProperty text = new SimpleStringProperty("");

  Optional<DbHl> value() {
    return TypedNumber.whole(text.get(), -999_999, 999_999).map(DbHl::new);
  }

  /** {@code name} picks the words that say which box could not be read. */
  DbHl required(String name) {
    return value().orElseThrow(() -> new SoundRefusedException(Messages.of(name + ".unreadable")));
  }

  void set(DbHl level) {
    text.set(Long.toString(Math.round(level.value())));
  }

  void step(int db) {
    value().ifPresent(now -> set(new DbHl(now.value() + db)));
  }
}
