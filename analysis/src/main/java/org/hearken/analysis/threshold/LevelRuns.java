package org.hearken.analysis.threshold;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.Decision;
import org.hearken.analysis.PresentFloor;

/** The runs of one adaptive search, and the choice of which to add to. */
final class LevelRuns {
  private static final double STEP_DB = 10;

  /** Nobody is startled by a level far above any that they have been played. */
  private static final double LARGEST_RISE_DB = 20;

  private static final int SWEEPS_BEFORE_A_RISE = 10;

  /**
   * A small response just above threshold needs more sweeps than a protocol's usual run has, and
   * would be called absent. A run is left as soon as another level tells more, so few get this far.
   */
  private static final int LONG_RUN = 2;

  /** A few sweeps may place a threshold, while a small response takes many to be detected. */
  private static final int[] SWEEPS_AHEAD = {10, 20, 40, 80, 150};

  private static final int READABLE_RUNS = 4;

  /** A new run must be this much better than an open one, and more so once there are many. */
  private static final double NEW_RUN_WORTH = 0.75;

  private static final double CROWDED_WORTH = 0.5;

  /** A level that is less likely than this to be heard is not worth a forecast. */
  private static final double UNHEARD = 0.003;

  /** Where the next sweeps would do most, and the most that a sweep at any level would save. */
  record Choice(double levelDb, double saving) {}

  private final SearchRules rules;
  private final Span playable;
  private final PointLikelihood likelihood;
  private final BooleanSupplier earResponds;
  private final List<SearchRun> runs = new ArrayList<>();

  LevelRuns(
      SearchRules rules, Span playable, PointLikelihood likelihood, BooleanSupplier earResponds) {
    this.rules = rules;
    this.playable = playable;
    this.likelihood = likelihood;
    this.earResponds = earResponds;
  }

  /** The open run at a level, or a new one. */
  SearchRun at(double levelDb) {
    Optional<SearchRun> open = open(levelDb);
    if (open.isPresent()) {
      return open.get();
    }
    SearchRun run = rules.run(levelDb, settings(levelDb));
    runs.add(run);
    return run;
  }

  /** A deaf ear gets whole runs only at the ceiling, so there they are short and strict. */
  private AnalysisSettings settings(double levelDb) {
    AnalysisSettings usual = rules.settings();
    if (levelDb < playable.highDb()) {
      int sweeps = Math.min(LONG_RUN * usual.maxSweeps(), rules.maxPresentations());
      return usual.withLooks(usual.lookEvery(), Math.max(sweeps, usual.maxSweeps()));
    }
    return earResponds.getAsBoolean()
        ? usual
        : usual.withFalseRate(Math.min(rules.pointFalseRate(), usual.falseRate()));
  }

  /** Those with this decision, the quietest first. */
  List<SearchRun> decided(Decision decision) {
    return runs.stream()
        .filter(run -> run.is(decision))
        .sorted(Comparator.comparingDouble(SearchRun::levelDb))
        .toList();
  }

  /** The loudest level at which a run was absent. */
  double absentDb() {
    return decided(Decision.ABSENT).stream()
        .mapToDouble(SearchRun::levelDb)
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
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

  Choice best(Belief belief, Stakes stakes) {
    double newRunWorth = runs.size() < READABLE_RUNS ? NEW_RUN_WORTH : CROWDED_WORTH;
    double bestDb = usable(reachDb());
    double bestWorth = 0;
    double most = 0;
    for (double level : levelsUpTo(reachDb())) {
      double saving = belief.hears(level) < UNHEARD ? 0 : saving(level, belief, stakes);
      double worth = saving * (open(level).isPresent() ? 1 : newRunWorth);
      most = Math.max(most, saving);
      if (worth > bestWorth) {
        bestWorth = worth;
        bestDb = level;
      }
    }
    return new Choice(bestDb, most);
  }

  /** What each sweep at a level should save, over the number of them that pays best. */
  private double saving(double levelDb, Belief belief, Stakes stakes) {
    Optional<SearchRun> open = open(levelDb);
    AnalysisSettings settings = open.map(SearchRun::settings).orElseGet(() -> settings(levelDb));
    PresentFloor floor = settings.presentFloor();
    int had = open.map(SearchRun::accepted).orElse(0);
    int left = settings.maxSweeps() - had;
    Forecast.Progress run =
        new Forecast.Progress(had, likelihood.zPerSweep(levelDb) * Math.sqrt(had));
    Forecast forecast = belief.forecast(levelDb);
    double now = stakes.loss(belief.chances());
    double most = 0;
    for (int ahead : SWEEPS_AHEAD) {
      int sweeps = Math.max(SWEEPS_AHEAD[0], Math.min(ahead, left));
      boolean counts =
          levelDb >= stakes.absentDb() && (floor == null || had + sweeps >= floor.sweeps());
      double after =
          forecast.lossAfter(sweeps, likelihood.precisionPerSweep(), run, counts, stakes);
      most = Math.max(most, (now - after) / sweeps);
      if (ahead >= left) {
        break;
      }
    }
    return most;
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
