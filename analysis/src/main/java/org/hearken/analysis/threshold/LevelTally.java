package org.hearken.analysis.threshold;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.hearken.analysis.Decision;
import org.jetbrains.annotations.ApiStatus;

/** How the runs at one ear and frequency were decided, counted by level. Not thread-safe. */
@ApiStatus.Internal
public final class LevelTally {
  /** One run in twenty is falsely present, and a small response is missed far more often. */
  private static final int ABSENTS_TO_REFUTE = 2;

  private final NavigableMap<Double, List<Decision>> decisions = new TreeMap<>();

  public void add(double levelDb, Decision decision) {
    // Adding zero makes one key of 0 and -0.
    decisions.computeIfAbsent(levelDb + 0.0, level -> new ArrayList<>()).add(decision);
  }

  public LevelTally copy() {
    LevelTally copy = new LevelTally();
    decisions.forEach((level, all) -> all.forEach(decision -> copy.add(level, decision)));
    return copy;
  }

  public int count(double levelDb, Decision decision) {
    return Collections.frequency(decisions.getOrDefault(levelDb + 0.0, List.of()), decision);
  }

  /** Quietest first. */
  public List<Double> levels() {
    return List.copyOf(decisions.keySet());
  }

  /** Whether more runs at this level were present than absent. */
  public boolean present(double levelDb) {
    return count(levelDb, Decision.PRESENT) > count(levelDb, Decision.ABSENT);
  }

  /** Whether more runs at this level were absent than present. */
  public boolean absent(double levelDb) {
    return count(levelDb, Decision.ABSENT) > count(levelDb, Decision.PRESENT);
  }

  /** The levels, quietest first, with an absent run that present ones do not outnumber. */
  public List<Double> unheard() {
    return levels().stream()
        .filter(level -> count(level, Decision.ABSENT) > 0 && !present(level))
        .toList();
  }

  /** The levels, quietest first, that are present and louder than every unheard one. */
  public List<Double> heard() {
    List<Double> unheard = unheard();
    return levels().stream()
        .filter(level -> present(level) && unheard.stream().allMatch(other -> other < level))
        .toList();
  }

  /** The loudest absent level under this one. */
  public Optional<Double> absentUnder(double levelDb) {
    return decisions.headMap(levelDb, false).descendingKeySet().stream()
        .filter(this::absent)
        .findFirst();
  }

  /** Whether an absent level lies at most so far under this one, or nothing quieter is played. */
  public boolean bracketed(double gapDb, double levelDb) {
    return levelDb <= Evidence.FLOOR_DB
        || absentUnder(levelDb).filter(db -> levelDb - db <= gapDb).isPresent();
  }

  /** Whether the response here has been repeated, and there is none just below. */
  public boolean confirms(double levelDb) {
    return heard().contains(levelDb)
        && count(levelDb, Decision.PRESENT) > 1
        && bracketed(Evidence.CONFIRMING_GAP_DB, levelDb);
  }

  /** The levels under this one, quietest first, with a response that absent runs do not refute. */
  public List<Double> straysBelow(double levelDb) {
    return decisions.headMap(levelDb).keySet().stream()
        .filter(level -> count(level, Decision.PRESENT) > 0)
        .filter(
            level ->
                between(level, levelDb, Decision.ABSENT)
                    < ABSENTS_TO_REFUTE * between(level, levelDb, Decision.PRESENT))
        .toList();
  }

  private int between(double fromDb, double belowDb, Decision decision) {
    return decisions.subMap(fromDb, belowDb).keySet().stream()
        .mapToInt(level -> count(level, decision))
        .sum();
  }
}
