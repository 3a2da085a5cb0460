package org.hearken.app.programme;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.hearken.analysis.Sweep;
import org.hearken.analysis.SweepOutcome;
import org.hearken.analysis.threshold.LevelSearch;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.analysis.threshold.SearchRun;
import org.hearken.analysis.threshold.Span;
import org.hearken.analysis.threshold.Verdict;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Stimulus;
import org.jspecify.annotations.Nullable;

/** One attempt at one point of the audiogram: its search, and the trials that came of it. */
final class PointTest {
  private static final double DOUBT_DB = 5;

  private final AudiogramPoint point;
  private final @Nullable LevelSearch search;
  private final Map<SearchRun, Trial> trials = new HashMap<>();
  private boolean abandoned;
  private int sweeps;

  /** Without a search, where nothing can be played, the point is inconclusive. */
  PointTest(AudiogramPoint point, @Nullable LevelSearch search) {
    this.point = point;
    this.search = search;
  }

  AudiogramPoint point() {
    return point;
  }

  boolean finished() {
    return verdict().isPresent();
  }

  boolean found() {
    return verdict().orElse(null) instanceof Verdict.Found;
  }

  /** The run that wants a stimulus now. */
  Optional<SearchRun> waiting() {
    return running().map(LevelSearch::current).filter(SearchRun::wantsStimulus);
  }

  /** A run keeps the stimulus that it began with, masker and all. */
  Trial trial(SearchRun run, Supplier<Trial> opened) {
    return trials.computeIfAbsent(run, key -> opened.get());
  }

  Optional<Stimulus.Tone> tone(SearchRun run) {
    return Optional.ofNullable(trials.get(run)).map(trial -> (Stimulus.Tone) trial.stimulus());
  }

  void judged(SearchRun run, SweepOutcome outcome, boolean repeated) {
    sweeps += outcome instanceof Sweep ? 1 : 0;
    running().ifPresent(each -> each.judged(run, outcome, repeated));
  }

  /** Leaves a finished point as it is. */
  void abandon() {
    abandoned |= !finished();
  }

  /** The threshold once there is one, and before that a level that it is unlikely to lie below. */
  OptionalDouble hearingDb(double marginDb) {
    Verdict verdict = verdict().orElse(null);
    if (verdict instanceof Verdict.Found found) {
      return OptionalDouble.of(found.dbEhl() - marginDb);
    }
    return search == null || verdict instanceof Verdict.Inconclusive
        ? OptionalDouble.empty()
        : search.atLeastDb();
  }

  /**
   * The level at which to ask whether the other ear could hear. Where the threshold is well below a
   * level, this ear answers that level itself, and what matters is whether the threshold crosses.
   */
  double inDoubtDb(double levelDb) {
    return Optional.ofNullable(search)
        .flatMap(LevelSearch::narrowedTo)
        .map(span -> Math.min(levelDb, span.highDb() + DOUBT_DB))
        .orElse(levelDb);
  }

  PointStatus status(SearchKind kind, OtherEar other) {
    Optional<LevelSearch> running = running();
    return new PointStatus(
        point,
        sweeps,
        running.map(each -> new DbHl(each.current().levelDb())).orElse(null),
        running.flatMap(LevelSearch::narrowedTo).map(PointTest::interval).orElse(null),
        verdict().map(verdict -> threshold(verdict, kind, other)).orElse(null));
  }

  private Threshold threshold(Verdict verdict, SearchKind kind, OtherEar other) {
    if (verdict instanceof Verdict.Found found) {
      Stimulus.Tone tone = tone(found.evidence()).orElseThrow();
      Span span = found.interval();
      return new Threshold(
          point,
          span == null ? SearchKind.BRACKET : SearchKind.ADAPTIVE,
          new Estimate.Found(tone.level(), found.dbEhl(), span == null ? null : interval(span)),
          tone.masker() != null,
          other.couldHear(point, inDoubtDb(tone.level().value())) && !other.keptOut(tone),
          null);
    }
    if (verdict instanceof Verdict.NoResponse none) {
      Stimulus.Tone tone = tone(none.atCeiling()).orElseThrow();
      Estimate estimate = new Estimate.NoResponse(tone.level());
      return new Threshold(point, kind, estimate, tone.masker() != null, false, null);
    }
    return new Threshold(point, kind, new Estimate.Inconclusive(), false, false, null);
  }

  private Optional<Verdict> verdict() {
    return search == null || abandoned ? Optional.of(new Verdict.Inconclusive()) : search.verdict();
  }

  private Optional<LevelSearch> running() {
    return finished() ? Optional.empty() : Optional.ofNullable(search);
  }

  private static Estimate.Interval interval(Span span) {
    return new Estimate.Interval(span.lowDb(), span.highDb());
  }
}
