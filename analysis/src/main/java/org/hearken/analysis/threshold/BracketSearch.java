package org.hearken.analysis.threshold;

import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.Decision;
import org.hearken.analysis.DetectorKind;
import org.hearken.analysis.SweepOutcome;
import org.jspecify.annotations.Nullable;

/**
 * The customary search: a whole run of Hotelling's test at each level, in steps of 20 dB and then
 * 10, and then 5 if the rules ask for it. The threshold is the lowest present level with an absent
 * one below it.
 *
 * <p>One run in twenty is falsely present, and a deaf patient is given dozens. So the first
 * threshold of an ear takes three present runs, or a lone one and a louder one at a stricter rate.
 */
public final class BracketSearch implements LevelSearch {
  private static final double WIDE_STEP_DB = 20;
  private static final double FINE_STEP_DB = 10;
  private static final double LOWEST_DB = 0;
  private static final double RUN_FALSE_RATE = 0.05;
  private static final int TRIES_AT_A_LEVEL = 2;

  private final SearchRules rules;
  private final AnalysisSettings settings;
  private final Span levels;
  private final BooleanSupplier earResponds;
  private final NavigableMap<Double, SearchRun> present = new TreeMap<>();
  private @Nullable SearchRun loudestAbsent;
  private SearchRun current;
  private boolean seekingSupport;
  private int tries;
  private @Nullable Verdict verdict;

  /** {@code earResponds} tells whether this ear has a threshold at another frequency by now. */
  public BracketSearch(SearchRules rules, Span playable, BooleanSupplier earResponds) {
    this.rules = rules;
    this.earResponds = earResponds;
    settings = rules.settings().withDetector(DetectorKind.HOTELLING);
    levels = new Span(playable.clamp(LOWEST_DB), playable.highDb());
    current = rules.run(levels.clamp(rules.startDb()), settings);
  }

  @Override
  public SearchRun current() {
    return current;
  }

  @Override
  public void judged(SearchRun run, SweepOutcome outcome, boolean repeated) {
    if (verdict != null || !run.equals(current) || !run.decided()) {
      return;
    }
    if (run.is(Decision.INCONCLUSIVE)) {
      tryAgain();
      return;
    }
    tries = 0;
    if (seekingSupport && run.is(Decision.PRESENT)) {
      verdict = found();
      return;
    }
    if (run.is(Decision.PRESENT)) {
      present.put(run.levelDb(), run);
    } else {
      loudestAbsent = run;
      present.headMap(run.levelDb(), true).clear();
    }
    seekingSupport = false;
    step();
  }

  @Override
  public Optional<Verdict> verdict() {
    return Optional.ofNullable(verdict);
  }

  /** The quietest present run may be a false one, unless a louder run and this ear support it. */
  @Override
  public Optional<SearchRun> heardSoFar() {
    return supported() ? Optional.of(present.firstEntry().getValue()) : Optional.empty();
  }

  @Override
  public Optional<Span> narrowedTo() {
    return Optional.empty();
  }

  @Override
  public OptionalDouble atLeastDb() {
    return loudestAbsent == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(loudestAbsent.levelDb() - rules.correctionDb() - FINE_STEP_DB);
  }

  /** Three false runs on one ladder are far rarer than a point's share of the false rate. */
  private boolean supported() {
    return present.size() > (earResponds.getAsBoolean() ? 1 : 2);
  }

  private void tryAgain() {
    if (++tries < TRIES_AT_A_LEVEL) {
      current = rules.run(current.levelDb(), current.settings());
    } else {
      verdict = new Verdict.Inconclusive();
    }
  }

  private void step() {
    if (present.isEmpty()) {
      if (current.levelDb() >= levels.highDb()) {
        verdict = new Verdict.NoResponse(current);
      } else {
        play(current.levelDb() + WIDE_STEP_DB);
      }
      return;
    }
    double lowest = present.firstKey();
    if (loudestAbsent == null && lowest > levels.lowDb()) {
      play(lowest - WIDE_STEP_DB);
    } else if (loudestAbsent != null && lowest - loudestAbsent.levelDb() > FINE_STEP_DB) {
      play(loudestAbsent.levelDb() + FINE_STEP_DB);
    } else if (loudestAbsent != null && lowest - loudestAbsent.levelDb() > rules.stepDb()) {
      play(loudestAbsent.levelDb() + rules.stepDb());
    } else if (supported()) {
      verdict = found();
    } else {
      seekSupport();
    }
  }

  private void play(double levelDb) {
    current = rules.run(levels.clamp(levelDb), settings);
  }

  /** Each run on a deaf ear's way up may be falsely present, and each is then put to this test. */
  private void seekSupport() {
    double runsUp = 1 + Math.ceil((levels.highDb() - levels.clamp(rules.startDb())) / WIDE_STEP_DB);
    // Half the point's share, because a support that fails leads to further runs and chances.
    double rate = Math.min(RUN_FALSE_RATE, rules.pointFalseRate() / (2 * runsUp * RUN_FALSE_RATE));
    // A second present is support of its own, and a strict run would miss many a true response.
    rate = present.size() > 1 ? RUN_FALSE_RATE : rate;
    seekingSupport = true;
    current =
        rules.run(
            levels.clamp(present.lastKey() + FINE_STEP_DB),
            settings.withFalseRate(Math.min(rate, settings.falseRate())));
  }

  private Verdict found() {
    return new Verdict.Found(
        present.firstEntry().getValue(),
        Evidence.corrected(present.firstKey(), rules.correctionDb()),
        null);
  }
}
