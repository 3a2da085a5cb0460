package org.hearken.app.programme;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.hearken.analysis.threshold.Span;
import org.hearken.patients.AudiogramPoint;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.LevelLimits;
import org.hearken.stimulus.Stimulus;
import org.jspecify.annotations.Nullable;

/** The levels that an order, the patient's limits and the equipment all allow, in 5 dB steps. */
final class PlayableLevels {
  private static final double STEP_DB = 5;

  private final ThresholdOrder order;
  private final LevelLimits limits;
  private final Predicate<Stimulus> playable;

  PlayableLevels(ThresholdOrder order, LevelLimits limits, Predicate<Stimulus> playable) {
    this.order = order;
    this.limits = limits;
    this.playable = playable;
  }

  /** Empty where nothing can be played. */
  Optional<Span> at(AudiogramPoint point) {
    double hardDb = limits.ceiling(point.transducer(), point.hz()).value();
    DoublePredicate plays = db -> playable.test(tone(point, db, null));
    OptionalDouble ceiling = downFrom(hardDb).filter(plays).findFirst();
    if (ceiling.isEmpty()) {
      return Optional.empty();
    }
    double floor = LevelLimits.FLOOR.value();
    while (floor < ceiling.getAsDouble() && !plays.test(floor)) {
      floor += STEP_DB;
    }
    return Optional.of(new Span(floor, ceiling.getAsDouble()));
  }

  /** The tone with the loudest masker that can be played up to {@code maskerDb}, or with none. */
  Stimulus.Tone masked(AudiogramPoint point, double levelDb, double maskerDb) {
    return downFrom(maskerDb)
        .mapToObj(db -> tone(point, levelDb, new DbHl(db)))
        .filter(playable)
        .findFirst()
        .orElseGet(() -> tone(point, levelDb, null));
  }

  static Stimulus.Tone tone(AudiogramPoint point, double levelDb, @Nullable DbHl masker) {
    return new Stimulus.Tone(
        point.ear(), point.transducer(), point.hz(), new DbHl(levelDb), masker);
  }

  private DoubleStream downFrom(double wantedDb) {
    double loudest = Math.min(wantedDb, order.loudest().value());
    if (!order.loudConfirmed()) {
      loudest = Math.min(loudest, LevelLimits.CONFIRM_ABOVE.value());
    }
    return DoubleStream.iterate(
        STEP_DB * Math.floor(loudest / STEP_DB),
        db -> db >= LevelLimits.FLOOR.value(),
        db -> db - STEP_DB);
  }
}
