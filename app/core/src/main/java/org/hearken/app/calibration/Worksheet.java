package org.hearken.app.calibration;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hearken.app.calibration.Doubt.Ground;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.Coupler;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.DbSpl;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * A calibration while it is measured, in one coupler and at one digital level. It takes a reading
 * only for a sound that was played, and gives no calibration while one could make sounds too loud.
 */
@ApiStatus.Internal
public final class Worksheet {
  /**
   * A second measurement is played this much quieter. The same number typed again then disagrees,
   * and so does a meter that shows only the room's noise.
   */
  private static final double SECOND_QUIETER_DB = 6;

  private static final double AGREE_DB = 2;

  /** Where a cell stands. */
  public enum State {
    UNPLAYED,
    BLANK,
    ACCEPTED,
    /** It would make sounds quieter than expected, and the operator may vouch for it. */
    QUESTIONED,
    NEEDS_SECOND,
    AWAITS_SECOND,
    /** One of the two measurements is wrong. Playing the sound again discards both. */
    DISAGREES,
    MEASURED_TWICE;

    public boolean blocksSaving() {
      return this == NEEDS_SECOND || this == AWAITS_SECOND || this == DISAGREES;
    }
  }

  /** Why the last calibration's other readings cannot be kept beside the new ones. */
  public enum KeepRefusal {
    OTHER_COUPLER,
    /** The volume may have been turned up, and the old readings would then play too loud. */
    OUTPUT_ROSE
  }

  private static final class Entry {
    @Nullable MeterReading first;
    boolean playedAgain;

    /** Whether it was played again though it was in line with the rest. */
    boolean spotCheck;

    @Nullable MeterReading second;
  }

  private final Coupler coupler;
  private final DbFs level;
  private final @Nullable Calibration last;
  private final MeterReadings before;
  private final Map<Cell, Entry> entries = new LinkedHashMap<>();
  private boolean finished;

  /** Once a reading that was in line has proved wrong, being in line vouches for no other. */
  private boolean spotCheckFailed;

  /** The last calibration is that of the same transducer on the same device, if it has one. */
  public Worksheet(Coupler coupler, DbFs level, @Nullable Calibration last) {
    this.coupler = coupler;
    this.level = level;
    this.last = last;
    before = last == null ? new MeterReadings(coupler, Map.of()) : MeterReadings.of(last);
  }

  /** The level at which this cell's sound is to be played next. */
  public DbFs levelFor(Cell cell) {
    return switch (state(cell)) {
      case NEEDS_SECOND, AWAITS_SECOND, MEASURED_TWICE -> secondLevel();
      default -> level;
    };
  }

  /**
   * Notes that a sound really came out, at a level that {@link #levelFor} gave.
   *
   * @return whether it begins a new measurement, to which no reading typed so far belongs
   */
  public boolean played(Cell cell, DbFs at) {
    Entry entry = entries.get(cell);
    if (at.equals(level) && (entry == null || entry.playedAgain)) {
      spotCheckFailed |= entry != null && entry.spotCheck;
      entries.put(cell, new Entry());
      return true;
    }
    if (!at.equals(secondLevel()) || entry == null || entry.playedAgain) {
      return false;
    }
    if (entry.first == null) {
      // The first reading was withdrawn meanwhile, and this sound must not stand in for its own.
      entries.remove(cell);
    } else {
      entry.spotCheck = doubts(cell).stream().allMatch(one -> one.ground() == Ground.UNCHECKED);
      entry.playedAgain = true;
    }
    return true;
  }

  /**
   * Takes or corrects the reading for this cell's latest measurement. Null withdraws it.
   *
   * @return false if it was not taken: no sound was played, or no meter could show it
   */
  public boolean enter(Cell cell, @Nullable DbSpl shown) {
    Entry entry = entries.get(cell);
    if (entry == null) {
      return false;
    }
    if (entry.playedAgain) {
      entry.second = shown == null ? null : new MeterReading(secondLevel(), shown);
      return shown != null;
    }
    entry.first =
        shown != null && Calibration.plausible(shown) ? new MeterReading(level, shown) : null;
    return entry.first != null;
  }

  /**
   * Says that these cells are all there is to measure. Only now is a reading known to have nothing
   * to check it, since the other ear might have been still to come.
   */
  public void finish(Collection<Cell> offered) {
    entries.keySet().retainAll(offered);
    finished = true;
  }

  public State state(Cell cell) {
    Entry entry = entries.get(cell);
    if (entry == null) {
      return State.UNPLAYED;
    }
    if (entry.first == null) {
      return State.BLANK;
    }
    if (entry.playedAgain) {
      if (entry.second == null) {
        return State.AWAITS_SECOND;
      }
      double apartDb = Math.abs(entry.first.outputDb() - entry.second.outputDb());
      return apartDb <= AGREE_DB ? State.MEASURED_TWICE : State.DISAGREES;
    }
    return doubt(cell)
        .map(doubt -> doubt.couldBeTooLoud() ? State.NEEDS_SECOND : State.QUESTIONED)
        .orElse(State.ACCEPTED);
  }

  /** The gravest doubt about a cell that has been measured once. */
  public Optional<Doubt> doubt(Cell cell) {
    return doubts(cell).stream()
        .min(
            Comparator.comparing((Doubt doubt) -> !doubt.couldBeTooLoud())
                .thenComparingDouble(doubt -> -Math.abs(doubt.byDb())));
  }

  /** One for each cell in doubt. The likeliest slip, which may explain the others, comes first. */
  public List<Doubt> doubts() {
    Comparator<Cell> mostGrounds =
        Comparator.comparingDouble(
            cell -> -doubts(cell).stream().mapToDouble(doubt -> Math.abs(doubt.byDb())).sum());
    return entries.keySet().stream()
        .sorted(mostGrounds)
        .flatMap(cell -> doubt(cell).stream())
        .toList();
  }

  /** Each cell's first measurement, in doubt or not. */
  public MeterReadings readings() {
    Map<Cell, MeterReading> taken = new LinkedHashMap<>();
    entries.forEach(
        (cell, entry) -> Optional.ofNullable(entry.first).ifPresent(one -> taken.put(cell, one)));
    return new MeterReadings(coupler, taken);
  }

  /** Empty if the last calibration's other readings may be kept, or if it has no others. */
  public Optional<KeepRefusal> whyNotKeepOthers() {
    MeterReadings fresh = readings();
    if (fresh.cells().containsAll(before.cells())) {
      return Optional.empty();
    }
    if (before.coupler() != coupler) {
      return Optional.of(KeepRefusal.OTHER_COUPLER);
    }
    // A rise from a reading that was out of line is only that slip being put right.
    Plausibility old = new Plausibility(before);
    return fresh.cells().stream()
        .flatMap(cell -> Plausibility.drift(cell, fresh, before).stream())
        .filter(drift -> drift.byDb() > 0)
        .filter(rise -> old.doubts(rise.cell()).stream().noneMatch(Doubt::couldBeTooLoud))
        .findFirst()
        .map(rise -> KeepRefusal.OUTPUT_ROSE);
  }

  /**
   * The calibration, with the questioned readings taken as vouched for.
   *
   * @param keepOthers whether cells left blank keep the last calibration's readings
   * @throws IllegalStateException unless it is finished, has a reading, and nothing blocks saving
   */
  public Calibration calibration(LocalDate today, String measuredBy, boolean keepOthers) {
    MeterReadings fresh = readings();
    if (!finished
        || fresh.cells().isEmpty()
        || fresh.cells().stream().anyMatch(cell -> state(cell).blocksSaving())
        || (keepOthers && whyNotKeepOthers().isPresent())) {
      throw new IllegalStateException("The readings are not ready to be a calibration");
    }
    if (last == null || !keepOthers || fresh.cells().containsAll(before.cells())) {
      return fresh.calibration(today, measuredBy);
    }
    // It is as old as its oldest reading, or measuring one tone would silence the yearly warning.
    String earlier = last.measuredBy();
    return fresh
        .over(before)
        .calibration(
            last.date(), earlier.contains(measuredBy) ? earlier : earlier + ", " + measuredBy);
  }

  private List<Doubt> doubts(Cell cell) {
    Entry entry = entries.get(cell);
    if (entry == null || entry.first == null || entry.playedAgain) {
      return List.of();
    }
    MeterReadings fresh = readings();
    Plausibility among = new Plausibility(fresh.over(before));
    List<Doubt> doubts = new ArrayList<>(among.doubts(cell));
    Plausibility.drift(cell, fresh, before).ifPresent(doubts::add);
    boolean alone =
        !before.cells().contains(cell) && (spotCheckFailed || among.otherEarDb(cell).isEmpty());
    if (finished && (alone || spotCheck().equals(Optional.of(cell)))) {
      doubts.add(new Doubt(cell, Ground.UNCHECKED, 0));
    }
    return doubts;
  }

  /**
   * MeterReadings that agree only with each other may all be mistyped alike, so one is measured
   * again: the last, whose transducer is still on the coupler.
   */
  private Optional<Cell> spotCheck() {
    List<Cell> taken = List.copyOf(readings().cells());
    boolean anchored =
        entries.values().stream().anyMatch(entry -> entry.playedAgain)
            || taken.stream().anyMatch(before.cells()::contains);
    return anchored ? Optional.empty() : taken.stream().reduce((earlier, later) -> later);
  }

  private DbFs secondLevel() {
    return new DbFs(level.value() - SECOND_QUIETER_DB);
  }
}
