package org.hearken.analysis.threshold;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.Decision;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the runs that a threshold still lacks: an absent one just below its response, and that
 * response again. It gives no verdict, because the threshold is then read from the runs.
 */
@ApiStatus.Internal
public final class ConfirmingSearch {
  /** Runs that go on contradicting each other are for an audiologist to judge. */
  private static final int MOST_RUNS = 12;

  private static final int TRIES_AT_A_LEVEL = 2;

  /** At the usual 5 %, two false runs in three would confirm one level in 200 that is not heard. */
  private static final double FALSE_RATE = 0.02;

  private final SearchRules rules;
  private final AnalysisSettings settings;
  private final Span playable;
  private final LevelTally tally;
  private final LevelTally own = new LevelTally();
  private int runs;
  private @Nullable SearchRun current;

  /** {@code earlier} holds every run that the point has had. */
  public ConfirmingSearch(SearchRules rules, Span playable, LevelTally earlier) {
    this.rules = rules;
    this.playable = playable;
    settings = rules.settings().withFalseRate(Math.min(FALSE_RATE, rules.settings().falseRate()));
    tally = earlier.copy();
    plan();
  }

  /** Empty once nothing is missing, or what is missing cannot be had. */
  public Optional<SearchRun> current() {
    return Optional.ofNullable(current);
  }

  /** Moves on if the current run has been decided. */
  public void advance() {
    SearchRun run = current;
    if (run != null && run.decided()) {
      run.addTo(tally);
      run.addTo(own);
      runs++;
      plan();
    }
  }

  private void plan() {
    current =
        missing()
            .filter(level -> runs < MOST_RUNS && level == playable.clamp(level))
            .filter(level -> own.count(level, Decision.INCONCLUSIVE) < TRIES_AT_A_LEVEL)
            .map(level -> rules.run(level, settings))
            .orElse(null);
  }

  private Optional<Double> missing() {
    List<Double> unheard = tally.unheard();
    Optional<Double> loudestUnheard = unheard.stream().reduce((quieter, louder) -> louder);
    if (loudestUnheard.filter(level -> !tally.absent(level)).isPresent()) {
      // As many runs were present as absent, and one more decides.
      return loudestUnheard;
    }
    if (tally.heard().isEmpty()) {
      return loudestUnheard.flatMap(this::above);
    }
    double quietest = tally.heard().get(0);
    return below(quietest)
        .or(() -> Optional.of(quietest).filter(level -> tally.count(level, Decision.PRESENT) < 2))
        .or(() -> doubted(quietest));
  }

  private Optional<Double> above(double absentDb) {
    return absentDb < playable.highDb()
        ? Optional.of(playable.clamp(absentDb + Evidence.CONFIRMING_GAP_DB))
        : doubted(Math.nextUp(absentDb));
  }

  private Optional<Double> below(double heardDb) {
    double floorDb = playable.clamp(Evidence.FLOOR_DB);
    if (heardDb <= floorDb || tally.bracketed(rules.stepDb(), heardDb)) {
      return Optional.empty();
    }
    boolean bracketed = tally.bracketed(Evidence.CONFIRMING_GAP_DB, heardDb);
    return Optional.of(
        Math.max(floorDb, heardDb - (bracketed ? rules.stepDb() : Evidence.CONFIRMING_GAP_DB)));
  }

  /** A response under an absent run is tried again, and if it is still there, so is that run. */
  private Optional<Double> doubted(double thresholdDb) {
    Optional<Double> stray =
        tally.straysBelow(thresholdDb).stream().reduce((quieter, louder) -> louder);
    return stray.flatMap(
        level ->
            Stream.concat(Stream.of(level), tally.unheard().stream().filter(over -> over > level))
                .filter(this::notTriedAgain)
                .findFirst());
  }

  private boolean notTriedAgain(double levelDb) {
    return tally.count(levelDb, Decision.PRESENT) + tally.count(levelDb, Decision.ABSENT) < 2;
  }
}
