package org.hearken.app.ui.importing;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.hearken.stimulus.text.Messages;
import org.hearken.stimulus.text.TypedNumber;

/**
 * The stimulus that the operator is describing. Ear, sound and level start empty: none is guessed.
 */
final class StimulusDraft {
  enum Kind {
    TONE,
    UNAIDED,
    AIDED
  }

  final ObjectProperty<Kind> kind = new SimpleObjectProperty<>(Kind.TONE);
  final ObjectProperty<Ear> ear = new SimpleObjectProperty<>();
  final ObjectProperty<Transducer> transducer = new SimpleObjectProperty<>(Transducer.INSERT);
  final StringProperty hz = new SimpleStringProperty("");
  final StringProperty sound = new SimpleStringProperty("");
  final StringProperty level = new SimpleStringProperty("");
  final StringProperty masker = new SimpleStringProperty("");
  final MessageProperty message = new MessageProperty();

  /** Empty, with the reason in {@link #message}, if something is missing or out of range. */
  Optional<Stimulus> stimulus() {
    message.clear();
    if (ear.get() == null) {
      return refuse("needEar");
    }
    return kind.get() == Kind.TONE ? tone() : speech();
  }

  private Optional<Stimulus> tone() {
    Optional<Double> frequency = TypedNumber.measured(hz.get(), 250, 8000);
    Optional<DbHl> heard = TypedNumber.measured(level.get(), -10, 120).map(DbHl::new);
    Optional<DbHl> masking = TypedNumber.measured(masker.get(), -10, 120).map(DbHl::new);
    if (ear.get() == Ear.BOTH && transducer.get() != Transducer.SOUND_FIELD) {
      return refuse("needSide");
    }
    if (frequency.isEmpty()) {
      return refuse("needHz");
    }
    if (heard.isEmpty() || (masking.isEmpty() && !masker.get().isBlank())) {
      return refuse("needHl");
    }
    return Optional.of(
        new Stimulus.Tone(
            ear.get(),
            transducer.get(),
            (int) Math.round(frequency.get()),
            heard.get(),
            masking.orElse(null)));
  }

  private Optional<Stimulus> speech() {
    Optional<DbSpl> heard = TypedNumber.measured(level.get(), 0, 120).map(DbSpl::new);
    String name = sound.get().strip();
    if (!name.matches("[^,\\p{Cntrl}]{1,12}")) {
      return refuse("needSound");
    }
    if (heard.isEmpty()) {
      return refuse("needSpl");
    }
    return Optional.of(new Stimulus.Speech(ear.get(), name, heard.get(), kind.get() == Kind.AIDED));
  }

  Optional<Stimulus> refuse(String key) {
    message.error(Messages.of(key));
    return Optional.empty();
  }
}
