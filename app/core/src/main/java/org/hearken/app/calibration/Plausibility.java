package org.hearken.app.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hearken.app.calibration.Doubt.Ground;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;
import org.jetbrains.annotations.ApiStatus;

/** The pattern that one transducer's readings follow, and how each departs from it. */
@ApiStatus.Internal
public final class Plausibility {
  private static final double DRIFT_DB = 3;

  /** Under the 9 dB that two swapped digits make at the least. */
  private static final double BETWEEN_EARS_DB = 5;

  /** A working pair of earphones never differs by this much, however often it is measured. */
  private static final double GROSS_DB = 15;

  private static final int ROLLS_OFF_FROM_HZ = 6000;

  private final MeterReadings readings;
  private final Transducer transducer;

  /** What a meter may show at full scale, and how far it may change between two frequencies. */
  private record Pattern(double lowestDb, double highestDb, double stepDb) {}

  Plausibility(MeterReadings readings) {
    this.readings = readings;
    transducer = readings.coupler().transducer();
  }

  /** The readings of a stored calibration that are so low that they are more likely slips. */
  public static List<Cell> suspects(Calibration stored) {
    MeterReadings readings = MeterReadings.of(stored);
    Plausibility among = new Plausibility(readings);
    return readings.cells().stream()
        .filter(cell -> among.doubts(cell).stream().anyMatch(Plausibility::gross))
        .toList();
  }

  /** How a reading departs from the one before it, whatever levels and couplers they had. */
  static Optional<Doubt> drift(Cell cell, MeterReadings now, MeterReadings last) {
    return now.levelDb(cell)
        .flatMap(db -> last.levelDb(cell).map(before -> db - before))
        .filter(db -> Math.abs(db) > DRIFT_DB)
        .map(db -> new Doubt(cell, Ground.LAST_CALIBRATION, db));
  }

  /** How a reading departs from the other ear, its neighbours and the transducer's range. */
  List<Doubt> doubts(Cell cell) {
    double db = outputDb(cell);
    List<Doubt> doubts = new ArrayList<>();
    otherEarDb(cell)
        .filter(other -> Math.abs(db - other) > BETWEEN_EARS_DB)
        .ifPresent(other -> doubts.add(new Doubt(cell, Ground.OTHER_EAR, db - other)));
    (cell instanceof Cell.Tone tone ? besideNeighbours(tone) : besideTheRest(cell))
        .ifPresent(by -> doubts.add(new Doubt(cell, Ground.NEIGHBOUR, by)));
    double nearestDb = Math.max(pattern().lowestDb(), Math.min(pattern().highestDb(), db));
    if (db != nearestDb) {
      doubts.add(new Doubt(cell, Ground.RANGE, db - nearestDb));
    }
    return doubts;
  }

  Optional<Double> otherEarDb(Cell cell) {
    return cell instanceof Cell.Tone tone && tone.ear() != Ear.BOTH
        ? readings.outputDb(new Cell.Tone(tone.ear().other(), tone.hz()))
        : Optional.empty();
  }

  /**
   * Lying below either neighbour is enough, so that a row of like slips shows at its end. A reading
   * is high only above both, or every slip would cast doubt on the sound readings beside it.
   */
  private Optional<Double> besideNeighbours(Cell.Tone tone) {
    Comparator<Cell.Tone> byHz = Comparator.comparingInt(Cell.Tone::hz);
    List<Cell.Tone> neighbours =
        Stream.concat(
                sameEar(tone).filter(one -> one.hz() < tone.hz()).max(byHz).stream(),
                sameEar(tone).filter(one -> one.hz() > tone.hz()).min(byHz).stream())
            .toList();
    List<Double> apart =
        neighbours.stream()
            .filter(one -> Math.abs(outputDb(tone) - outputDb(one)) > stepDb(tone, one))
            .map(one -> outputDb(tone) - outputDb(one))
            .sorted()
            .toList();
    return apart.stream().findFirst().filter(db -> db < 0 || apart.size() == neighbours.size());
  }

  /** A speech sound has no one frequency, so it is held against the loudspeaker's median. */
  private Optional<Double> besideTheRest(Cell cell) {
    List<Double> rest =
        readings.cells().stream()
            .filter(one -> !one.equals(cell))
            .map(this::outputDb)
            .sorted()
            .toList();
    return rest.stream()
        .skip(rest.size() / 2)
        .findFirst()
        .map(median -> outputDb(cell) - median)
        .filter(db -> Math.abs(db) > pattern().stepDb());
  }

  private Stream<Cell.Tone> sameEar(Cell.Tone tone) {
    return readings.cells().stream()
        .flatMap(cell -> cell instanceof Cell.Tone one ? Stream.of(one) : Stream.empty())
        .filter(one -> one.ear() == tone.ear());
  }

  /** An insert's tube takes much of the highest tones. */
  private double stepDb(Cell.Tone one, Cell.Tone other) {
    boolean rollsOff =
        transducer == Transducer.INSERT && Math.max(one.hz(), other.hz()) >= ROLLS_OFF_FROM_HZ;
    return rollsOff ? 2 * pattern().stepDb() : pattern().stepDb();
  }

  /** A vibrator has resonances and a loudspeaker has a room, so neither is as even as a phone. */
  private Pattern pattern() {
    return switch (transducer) {
      case INSERT, SUPRA_AURAL, CIRCUMAURAL -> new Pattern(85, 135, 10);
      case BONE -> new Pattern(80, 140, 20);
      case SOUND_FIELD -> new Pattern(75, 125, 15);
    };
  }

  private double outputDb(Cell cell) {
    return readings.outputDb(cell).orElseThrow();
  }

  private static boolean gross(Doubt doubt) {
    return switch (doubt.ground()) {
      case RANGE -> doubt.byDb() < 0;
      case OTHER_EAR -> doubt.byDb() < -GROSS_DB;
      default -> doubt.byDb() < -2 * GROSS_DB;
    };
  }
}
