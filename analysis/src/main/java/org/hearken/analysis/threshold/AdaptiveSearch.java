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
 * Estimates a threshold from how the response shrinks towards it, so that no whole run is spent on
 * showing that a quiet sound gets none. A threshold needs both a run that the detector calls
 * present, and odds of a response that a deaf ear reaches no more often than this point's share.
 */
final class AdaptiveSearch implements LevelSearch {
  private static final int BLOCK_SWEEPS = 5;

  /** A gentler start than bracketing's, which seldom needs a masker. */
  private static final double BELOW_START_DB = 20;

  /** In an ear that is known to respond, it is only this frequency that is in doubt. */
  private static final double ODDS_IN_A_HEARING_EAR = 20;

  private static final double TOLERANCE_DB = 15;
  private static final double SETTLED = 0.95;

  /** Where a response is this slow to measure, the last few per cent would take minutes. */
  private static final double SETTLED_AT_LENGTH = 0.9;

  private static final double ROUGHLY_PLACED = 0.7;

  /** Evidence from far above says little of the threshold, so it is sought within this. */
  private static final double EVIDENCE_WITHIN_DB = 45;

  /** No threshold rests on the growth curve alone, with nothing played this near it. */
  private static final double TRIED_WITHIN_DB = 25;

  private static final double WIDEST_INTERVAL_DB = 40;
  private static final double NEAR_CEILING_DB = 20;
  private static final double PATIENT_RUNS = 1.5;
  private static final double MOST_RUNS = 3.5;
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
    runs = new LevelRuns(rules, playable);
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
    Span likely = belief.interval();
    interval = likely;
    double odds = likelihood.oddsOfResponse(ceilingDb);
    boolean responds =
        odds >= (earResponds.getAsBoolean() ? ODDS_IN_A_HEARING_EAR : 1 / rules.pointFalseRate());
    List<SearchRun> present = runs.decided(Decision.PRESENT);
    Optional<SearchRun> evidence =
        present.stream().filter(run -> run.levelDb() > likely.lowDb()).findFirst();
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
    boolean settled = belief.within(TOLERANCE_DB) >= (spent(1) ? SETTLED_AT_LENGTH : SETTLED);
    double nearDb = belief.thresholdDb() + EVIDENCE_WITHIN_DB;
    boolean near = evidence.levelDb() <= nearDb || spent(PATIENT_RUNS);
    if (spent(MOST_RUNS)) {
      verdict = found(belief, evidence);
    } else if (settled && near) {
      runs.untriedUpTo(belief.thresholdDb() + TRIED_WITHIN_DB, BLOCK_SWEEPS)
          .ifPresentOrElse(run -> current = run, () -> verdict = found(belief, evidence));
    } else if (settled) {
      current = runs.soonestDetected(belief, likelihood.precisionPerSweep(), nearDb);
    } else {
      current = runs.mostTelling(belief, likelihood.precisionPerSweep());
    }
  }

  private static Verdict found(Belief belief, SearchRun evidence) {
    Span likely = belief.interval();
    Span heard = new Span(likely.lowDb(), Math.min(likely.highDb(), evidence.levelDb()));
    return heard.widthDb() > WIDEST_INTERVAL_DB
        ? new Verdict.Inconclusive()
        : new Verdict.Found(evidence, heard.clamp(belief.thresholdDb()), heard);
  }

  private void seekEvidence(Belief belief, boolean responds) {
    List<SearchRun> absent = atCeiling(Decision.ABSENT);
    boolean doubted = responds || !atCeiling(Decision.PRESENT).isEmpty();
    if (!absent.isEmpty() && !doubted) {
      verdict = new Verdict.NoResponse(absent.get(0));
    } else if (absent.size() > 1
        || !atCeiling(Decision.INCONCLUSIVE).isEmpty()
        || spent(MOST_RUNS)) {
      verdict = new Verdict.Inconclusive();
    } else if (belief.hears(ceilingDb - NEAR_CEILING_DB) < 0.5) {
      current = runs.at(runs.reachDb());
    } else if (spent(PATIENT_RUNS)) {
      current = runs.soonestDetected(belief, likelihood.precisionPerSweep(), ceilingDb);
    } else if (belief.within(TOLERANCE_DB) >= ROUGHLY_PLACED) {
      double nearDb = belief.thresholdDb() + EVIDENCE_WITHIN_DB;
      current = runs.soonestDetected(belief, likelihood.precisionPerSweep(), nearDb);
    } else {
      current = runs.mostTelling(belief, likelihood.precisionPerSweep());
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
