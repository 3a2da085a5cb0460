package org.hearken.app.ui.session.recording;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.ui.common.Controls;
import org.hearken.patients.OnsetTiming;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Masking;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.hearken.stimulus.text.Messages;

/**
 * The transducer for tones, what it allows, and where the operator must put it. The patient wears
 * one at a time, so every mode shares this.
 */
final class Placement {

  final List<Transducer> transducers;
  final ObjectProperty<Transducer> transducer;
  final boolean oneEarAtATime;
  private final boolean triggered;

  /** A loudspeaker reaches both ears, so there is no ear to choose and none to mask. */
  final BooleanProperty loudspeaker = new SimpleBooleanProperty();

  final BooleanProperty canMask = new SimpleBooleanProperty();

  Placement(ClinicSession session) {
    transducers = session.transducers();
    oneEarAtATime = session.oneEarAtATime();
    triggered = session.record().session().setup().timing() == OnsetTiming.TRIGGER;
    transducer =
        new SimpleObjectProperty<>(
            new LastRuns(session.record().runs())
                .sound(Stimulus.Tone.class)
                .map(Stimulus.Tone::transducer)
                .orElse(transducers.get(0)));
    boolean earphone = transducers.stream().anyMatch(Transducer::isEarphone);
    loudspeaker.bind(transducer.isEqualTo(Transducer.SOUND_FIELD));
    canMask.bind(transducer.map(t -> t != Transducer.SOUND_FIELD && earphone && !oneEarAtATime));
  }

  Node choice(String id) {
    return Controls.choice(id, transducers, transducer, each -> Messages.of("transducer." + each));
  }

  /** Empty for a pair of earphones, which go where they always do. */
  String instruction(Ear ear, boolean masking) {
    String side = Messages.of("side." + ear);
    if (loudspeaker.get()) {
      return Messages.of("place.loudspeaker");
    }
    if (oneEarAtATime) {
      return Messages.of(triggered ? "place.trigger" : "place.marker", side);
    }
    if (transducer.get() == Transducer.BONE) {
      String other = Messages.of("side." + ear.other());
      return masking
          ? Messages.of("place.bone.masked", side, other, Messages.of("earphone." + earphone()))
          : Messages.of("place.bone", side, other);
    }
    return "";
  }

  /** The text that says what this equipment allows for a point that the other ear could hear. */
  String crossHearingKey() {
    if (oneEarAtATime) {
      return "cross.points.oneOutput";
    }
    return transducers.stream().anyMatch(Transducer::isEarphone)
        ? "cross.points"
        : "cross.points.noEarphone";
  }

  /** What carries the masking noise or, where nothing can, the tones' own transducer. */
  Transducer earphone() {
    return Masking.earphone(transducer.get(), transducers).orElse(transducer.get());
  }
}
