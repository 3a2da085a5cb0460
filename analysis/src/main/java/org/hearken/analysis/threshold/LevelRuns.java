package org.hearken.analysis.threshold;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hearken.analysis.Decision;

/** The runs of one adaptive search, and the choice of which to add to. */
final class LevelRuns {
  private static final double STEP_DB = 10;

  /** Nobody is startled by a level far above any that they have been played. */
  private static final double LARGEST_RISE_DB = 20;

  private static final int SWEEPS_BEFORE_A_RISE = 10;

  /** Below the ceiling, where a deaf ear gets few sweeps. A run alone never gives a threshold. */
  private static final double RUN_FALSE_RATE = 0.025;

  private static final int SWEEPS_AHEAD = 20;
  private static final int READABLE_RUNS = 4;

  /** A new run must be this much better than an open one, and more so once there are many. */
  private static final double NEW_RUN_WORTH = 0.75;

  private static final double CROWDED_WORTH = 0.45;

  /** About what the summed scores of a run reach when it is detected. */
  private static final double DETECTED_Z = 3.2;

  private static final int FIRST_LOOK = 20;

  private final SearchRules rules;

  private final Span playable;
  private final List<SearchRun> runs = new ArrayList<>();

  LevelRuns(SearchRules rules, Span playable) {
    this.rules = rules;
    this.playable = playable;
  }

  /** The open run at a level, or a new one. */
  SearchRun at(double levelDb) {
    Optional<SearchRun> open = open(levelDb);
    if (open.isPresent()) {
      return open.get();
    }
    double rate = levelDb >= playable.highDb() ? rules.pointFalseRate() : RUN_FALSE_RATE;
    SearchRun run =
        rules.run(
            levelDb, rules.settings().withFalseRate(Math.min(rate, rules.settings().falseRate())));
    runs.add(run);
    return run;
  }

  /** Those with this decision, the quietest first. */
  List<SearchRun> decided(Decision decision) {
    return runs.stream()
        .filter(run -> run.is(decision))
        .sorted(Comparator.comparingDouble(SearchRun::levelDb))
        .toList();
  }

  /** The run to play, unless some level this quiet has had a block of sweeps, or none can. */
  Optional<SearchRun> untriedUpTo(double levelDb, int sweeps) {
    double level = usable(Math.max(0, STEP_DB * Math.floor(levelDb / STEP_DB)));
    boolean tried =
        runs.stream().anyMatch(run -> run.levelDb() <= level && run.accepted() >= sweeps);
    return tried ? Optional.empty() : Optional.of(at(level));
  }

  /** The loudest level that may come next. */
  double reachDb() {
    double loudest = runs.stream().mapToDouble(SearchRun::levelDb).max().orElseThrow();
    int heard =
        runs.stream().filter(run -> run.levelDb() == loudest).mapToInt(SearchRun::accepted).sum();
    return heard < SWEEPS_BEFORE_A_RISE
        ? loudest
        : playable.clamp(STEP_DB * Math.floor((loudest + LARGEST_RISE_DB) / STEP_DB));
  }

  /** The run whose next sweeps should narrow the threshold most. */
  SearchRun mostTelling(Belief belief, double precisionPerSweep) {
    return best(
        reachDb(),
        level -> belief.forecast(level, playable.highDb()).gain(SWEEPS_AHEAD * precisionPerSweep));
  }

  /** The run, up to a level, that should need the fewest further sweeps to be detected. */
  SearchRun soonestDetected(Belief belief, double precisionPerSweep, double upToDb) {
    return best(
        Math.min(upToDb, reachDb()),
        level -> {
          double uv = belief.forecast(level, playable.highDb()).meanUv();
          double needed = DETECTED_Z * DETECTED_Z / (uv * uv * precisionPerSweep);
          int had = open(level).map(SearchRun::accepted).orElse(0);
          return 1 / Math.max(Math.max(FIRST_LOOK, needed) - had, needed / 3);
        });
  }

  private SearchRun best(double upToDb, DoubleUnaryOperator merit) {
    double newRunWorth = runs.size() < READABLE_RUNS ? NEW_RUN_WORTH : CROWDED_WORTH;
    double bestDb = usable(upToDb);
    double bestMerit = 0;
    for (double level : levelsUpTo(upToDb)) {
      double worth = merit.applyAsDouble(level) * (open(level).isPresent() ? 1 : newRunWorth);
      if (worth > bestMerit) {
        bestMerit = worth;
        bestDb = level;
      }
    }
    return at(bestDb);
  }

  private double[] levelsUpTo(double upToDb) {
    DoubleStream steps =
        DoubleStream.iterate(0, db -> db < playable.highDb() + STEP_DB, db -> db + STEP_DB);
    return DoubleStream.concat(steps, runs.stream().mapToDouble(SearchRun::levelDb))
        .map(this::usable)
        .filter(level -> level <= upToDb)
        .distinct()
        .toArray();
  }

  /** The nearest level that can be played, and whose sweeps can be timed. */
  private double usable(double levelDb) {
    double timedDb =
        runs.stream()
            .filter(SearchRun::tooQuietToTime)
            .mapToDouble(run -> run.levelDb() + STEP_DB)
            .max()
            .orElse(levelDb);
    return playable.clamp(Math.max(levelDb, timedDb));
  }

  private Optional<SearchRun> open(double levelDb) {
    return runs.stream().filter(run -> run.levelDb() == levelDb && !run.decided()).findFirst();
  }
}
