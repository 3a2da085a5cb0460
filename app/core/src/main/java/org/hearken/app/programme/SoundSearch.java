package org.hearken.app.programme;

import java.util.Collections;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.Decision;
import org.hearken.analysis.threshold.SearchRun;
import org.hearken.app.protocol.Protocol;
import org.jspecify.annotations.Nullable;

/**
 * One sound's row of the aided grid: from the level of conversation, down while it is detected and
 * up while it is not. A present that no louder level supports is repeated before it counts.
 */
final class SoundSearch {
  private static final double CONVERSATION_DB_SPL = 65;
  private static final double RUN_FALSE_RATE = 0.05;

  /** A session may hold four grids, each ear aided and unaided, which share 5 %. */
  private static final double GRID_FALSE_RATE = 0.01;

  private final Protocol protocol;
  private final NavigableSet<Double> levels = new TreeSet<>();
  private final AnalysisSettings strict;
  private final double firstDb;
  private @Nullable SearchRun current;
  private boolean repeating;
  private boolean contradicted;

  SoundSearch(AidedOrder order, Protocol protocol) {
    this.protocol = protocol;
    order.levels().forEach(level -> levels.add(level.value()));
    firstDb =
        Collections.min(
            levels, Comparator.comparingDouble(db -> Math.abs(db - CONVERSATION_DB_SPL)));
    double falsePresents = RUN_FALSE_RATE * order.sounds().size() * levels.tailSet(firstDb).size();
    strict =
        SequentialLooks.of(protocol)
            .withFalseRate(Math.min(RUN_FALSE_RATE, GRID_FALSE_RATE / falsePresents));
    play(firstDb);
  }

  /** Empty once the row is finished. */
  Optional<SearchRun> current() {
    return Optional.ofNullable(current);
  }

  /** Moves on if the current run has been decided. */
  void advance() {
    if (current == null || !current.decided()) {
      return;
    }
    double level = current.levelDb();
    boolean present = current.is(Decision.PRESENT);
    if (level < firstDb) {
      play(present ? levels.lower(level) : null);
    } else if (present && !repeating) {
      repeating = true;
      play(level);
    } else if (present) {
      repeating = false;
      play(level == firstDb ? levels.lower(level) : null);
    } else {
      // A louder present would now lend support to the one that could not be repeated.
      contradicted |= repeating;
      repeating = false;
      play(levels.higher(level));
    }
  }

  private void play(@Nullable Double levelDb) {
    AnalysisSettings settings = repeating || contradicted ? strict : SequentialLooks.of(protocol);
    current =
        levelDb == null ? null : new SearchRun(levelDb, settings, protocol.maxPresentations());
  }
}
