package org.hearken.app.ui.importing;

import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.hearken.acquisition.files.Question;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.VoltageUnit;
import org.hearken.stimulus.text.TypedNumber;

/** What an ambiguous file leaves for the operator to say. */
final class Answers {
  final BooleanProperty asksUnit = new SimpleBooleanProperty();
  final BooleanProperty asksRate = new SimpleBooleanProperty();
  final BooleanProperty asksFullScale = new SimpleBooleanProperty();
  final ObjectProperty<VoltageUnit> unit = new SimpleObjectProperty<>();
  final StringProperty rateHz = new SimpleStringProperty("");
  final StringProperty fullScaleUv = new SimpleStringProperty("");

  /** A WAV file has no unit at all, and only its owner knows the amplifier's gain. */
  Answers(Path file) {
    asksFullScale.set(file.toString().matches("(?is).*\\.(wave?|rf64|bwf)"));
  }

  void ask(Question question) {
    (question == Question.UNIT ? asksUnit : asksRate).set(true);
  }

  /** Empty while the full scale is still to be given. */
  Optional<ReadOptions> options() {
    Optional<Double> fullScale =
        asksFullScale.get()
            ? TypedNumber.measured(fullScaleUv.get(), 1, 1e7)
            : Optional.of(ReadOptions.DEFAULT.fullScaleUv());
    return fullScale.map(
        uv ->
            new ReadOptions(
                TypedNumber.measured(rateHz.get(), 1, 1e7).orElse(null), uv, unit.get()));
  }
}
