package org.hearken.analysis.threshold;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.hearken.analysis.Decision;
import org.hearken.analysis.Sweep;
import org.hearken.analysis.SweepOutcome;
import org.jspecify.annotations.Nullable;

/**
 * Chooses levels by how the response shrinks towards threshold, so that no whole run is spent on
 * showing that a quiet sound gets none. The estimate stays within what {@link Evidence} allows,
 * whatever the model believes. A threshold needs both a run that the detector calls present, and
 * odds of a response that a deaf ear reaches no more often than this point's share.
 */
final class AdaptiveSearch implements LevelSearch {
  private static final int BLOCK_SWEEPS = 5;

  /** A gentler start than bracketing's, which seldom needs a masker. */
  private static final double BELOW_START_DB = 20;

  /** In an ear that is known to respond, it is only this frequency that is in doubt. */
  private static final double ODDS_IN_A_HEARING_EAR = 20;

  /** A run may be falsely present, so it is evidence only where the rest agree. */
  private static final double BELIEVED = 0.9;

  /** The least that a sweep must save, in the units of {@link Stakes}. */
  private static final double SWEEP_PRICE = 0.0012;

  /** A point that is quickly placed can afford to be placed finely. */
  private static final double EARLY_SWEEP_PRICE = 0.0004;

  private static final int EARLY_SWEEPS = 60;

  /** A response far above threshold would have to be bettered, so at first none is sought. */
  private static final double USEFUL_RISK = 0.15;

  /** More than a believed response ever risks, so that any response is better than none. */
  private static final double ANY_RISK = 2;

  private static final double NEAR_CEILING_DB = 20;

  /** An absent run at the ceiling settles nothing while hearing well below it is this likely. */
  private static final double DOUBT = 0.2;

  private static final double PATIENT_RUNS = 3;
  private static final double MOST_RUNS = 5;
  private static final int RESTLESS_AFTER = 60;
  private static final double LEAST_SHARE_ACCEPTED = 0.25;

  private final SearchRules rules;
  private final Span playable;
  private final double ceilingDb;
  private final PointLikelihood likelihood;
  private final Supplier<Belief> posterior;
  private final BooleanSupplier earResponds;
  private final LevelRuns runs;
  private SearchRun current;
  private int judged;
  private int accepted;
  private @Nullable Span interval;
  private @Nullable SearchRun heard;
  private @Nullable Verdict verdict;
  private @Nullable LevelSearch successor;

  AdaptiveSearch(
      SearchRules rules,
      Span playable,
      PointLikelihood likelihood,
      Supplier<Belief> posterior,
      BooleanSupplier earResponds) {
    this.rules = rules;
    this.likelihood = likelihood;
    this.posterior = posterior;
    this.earResponds = earResponds;
    this.playable = playable;
    ceilingDb = playable.highDb();
    runs = new LevelRuns(rules, playable, likelihood, earResponds);
    double startDb = Grid.CELL_DB * Math.floor((rules.startDb() - BELOW_START_DB) / Grid.CELL_DB);
    current = runs.at(playable.clamp(startDb));
  }

  @Override
  public SearchRun current() {
    return successor == null ? current : successor.current();
  }

  @Override
  public void judged(SearchRun run, SweepOutcome outcome, boolean repeated) {
    if (successor != null) {
      successor.judged(run, outcome, repeated);
    } else if (verdict == null) {
      judged++;
      if (outcome instanceof Sweep sweep) {
        accepted++;
        likelihood.add(run.levelDb(), sweep, repeated);
      }
      if (judged % BLOCK_SWEEPS == 0 || current.decided()) {
        plan();
      }
    }
  }

  @Override
  public Optional<Verdict> verdict() {
    return successor == null ? Optional.ofNullable(verdict) : successor.verdict();
  }

  @Override
  public Optional<SearchRun> heardSoFar() {
    return successor == null ? Optional.ofNullable(heard) : successor.heardSoFar();
  }

  @Override
  public Optional<Span> narrowedTo() {
    return successor == null ? Optional.ofNullable(interval) : Optional.empty();
  }

  @Override
  public OptionalDouble atLeastDb() {
    if (successor != null) {
      return successor.atLeastDb();
    }
    return interval == null ? OptionalDouble.empty() : OptionalDouble.of(interval.lowDb());
  }

  private void plan() {
    if (judged >= RESTLESS_AFTER && accepted < LEAST_SHARE_ACCEPTED * judged) {
      verdict = new Verdict.Inconclusive();
      return;
    }
    if (accepted == 0) {
      current = runs.at(current.levelDb());
      return;
    }
    likelihood.update();
    Belief belief = posterior.get();
    interval = belief.interval();
    double odds = likelihood.oddsOfResponse();
    boolean responds =
        odds >= (earResponds.getAsBoolean() ? ODDS_IN_A_HEARING_EAR : 1 / rules.pointFalseRate());
    List<SearchRun> present = runs.decided(Decision.PRESENT);
    Optional<SearchRun> evidence =
        present.stream()
            .filter(
                run -> belief.hears(run.levelDb()) >= BELIEVED && run.levelDb() >= runs.absentDb())
            .findFirst();
    heard = responds ? evidence.orElse(null) : null;
    if ((present.size() > 1 && odds < 1)
        || present.stream().anyMatch(run -> likelihood.upsideDownAt(run.levelDb()))) {
      // Detected, yet unlike the template: a response whose size cannot be read.
      successor = new BracketSearch(rules, playable, earResponds);
    } else if (responds && evidence.isPresent()) {
      narrow(belief, evidence.get());
    } else {
      seekEvidence(belief, responds);
    }
  }

  private void narrow(Belief belief, SearchRun evidence) {
    double price = judged < EARLY_SWEEPS ? EARLY_SWEEP_PRICE : SWEEP_PRICE;
    LevelRuns.Choice next = runs.best(belief, stakes(USEFUL_RISK));
    if (next.saving() < price) {
      next = runs.best(belief, stakes(ANY_RISK));
    }
    if (spent(MOST_RUNS) || next.saving() < price) {
      verdict = found(belief, evidence);
    } else {
      current = runs.at(next.levelDb());
    }
  }

  private Stakes stakes(double mostRisk) {
    return new Stakes(heard == null ? null : heard.levelDb(), runs.absentDb(), ceilingDb, mostRisk);
  }

  /** Where the threshold is probably far below all that the runs allow, no estimate is given. */
  private Verdict found(Belief belief, SearchRun evidence) {
    double dbEhl = stakes(ANY_RISK).estimateDb(belief.chances(), evidence.levelDb());
    Span likely = belief.interval();
    Span span =
        new Span(
            Math.min(dbEhl, likely.lowDb()),
            Math.max(dbEhl, Math.min(likely.highDb(), evidence.levelDb())));
    return belief.hears(dbEhl - Stakes.TOLERANCE_DB) > 0.5
        ? Verdict.Found.atMost(evidence)
        : new Verdict.Found(evidence, dbEhl, span);
  }

  private void seekEvidence(Belief belief, boolean responds) {
    List<SearchRun> absent = atCeiling(Decision.ABSENT);
    double hearing = belief.hears(ceilingDb - NEAR_CEILING_DB);
    boolean doubted = responds || hearing > DOUBT || !atCeiling(Decision.PRESENT).isEmpty();
    if (!absent.isEmpty() && !doubted) {
      verdict = new Verdict.NoResponse(absent.get(0));
    } else if (absent.size() > 1
        || !atCeiling(Decision.INCONCLUSIVE).isEmpty()
        || spent(MOST_RUNS)) {
      verdict = new Verdict.Inconclusive();
    } else if (hearing < 0.5) {
      current = runs.at(runs.reachDb());
    } else {
      Stakes stakes = stakes(spent(PATIENT_RUNS) ? ANY_RISK : USEFUL_RISK);
      current = runs.at(runs.best(belief, stakes).levelDb());
    }
  }

  private List<SearchRun> atCeiling(Decision decision) {
    return runs.decided(decision).stream().filter(run -> run.levelDb() >= ceilingDb).toList();
  }

  /** Whether this point has had as many stimuli as so many whole runs. */
  private boolean spent(double wholeRuns) {
    return judged >= wholeRuns * rules.settings().maxSweeps();
  }
}
