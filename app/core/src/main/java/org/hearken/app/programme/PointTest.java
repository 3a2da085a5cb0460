package org.hearken.app.programme;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hearken.analysis.Sweep;
import org.hearken.analysis.SweepOutcome;
import org.hearken.analysis.threshold.ConfirmingSearch;
import org.hearken.analysis.threshold.Evidence;
import org.hearken.analysis.threshold.LevelSearch;
import org.hearken.analysis.threshold.LevelTally;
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

/**
 * One attempt at one point of the audiogram: its search, then its confirmation, or either alone.
 */
final class PointTest {
  private static final double DOUBT_DB = 5;

  private final AudiogramPoint point;
  private final @Nullable LevelSearch search;
  private final Map<SearchRun, Trial> searchTrials = new HashMap<>();
  private final Map<SearchRun, Trial> confirmingTrials = new HashMap<>();
  private @Nullable Function<LevelTally, ConfirmingSearch> onceFound;
  private LevelTally earlier = new LevelTally();
  private @Nullable ConfirmingSearch confirmation;
  private boolean onlyConfirms;
  private boolean abandoned;
  private boolean stopped;
  private int sweeps;

  /** Without a search, where nothing can be played, the point is inconclusive. */
  PointTest(AudiogramPoint point, @Nullable LevelSearch search) {
    this.point = point;
    this.search = search;
  }

  /** For a point whose threshold comes from an earlier test. */
  static PointTest toConfirm(AudiogramPoint point) {
    PointTest test = new PointTest(point, null);
    test.onlyConfirms = true;
    return test;
  }

  AudiogramPoint point() {
    return point;
  }

  /** Has a threshold confirmed as soon as the search gives one. */
  void confirmOnceFound(LevelTally earlierRuns, Function<LevelTally, ConfirmingSearch> plan) {
    earlier = earlierRuns;
    onceFound = plan;
  }

  void confirm(ConfirmingSearch plan) {
    confirmation = plan;
  }

  boolean finished() {
    return current().isEmpty();
  }

  /** Whether it would have more to play, were it not stopped. */
  boolean unfinished() {
    return wanted().isPresent();
  }

  /** Whether its search ran to a threshold. What a stopped one has heard depends on this. */
  boolean found() {
    return search != null && search.verdict().orElse(null) instanceof Verdict.Found;
  }

  /** Whether this run will get no more stimuli. */
  boolean closed(SearchRun run) {
    return run.decided() || finished() || (searchTrials.containsKey(run) && searching().isEmpty());
  }

  /** The run that wants a stimulus now. */
  Optional<SearchRun> waiting() {
    return current().filter(SearchRun::wantsStimulus);
  }

  /** A run keeps the stimulus that it began with, masker and all. */
  Trial trial(SearchRun run, Supplier<Trial> opened) {
    return (searching().isPresent() ? searchTrials : confirmingTrials)
        .computeIfAbsent(run, key -> opened.get());
  }

  void judged(SearchRun run, SweepOutcome outcome, boolean repeated) {
    sweeps += outcome instanceof Sweep ? 1 : 0;
    searching().ifPresent(each -> each.judged(run, outcome, repeated));
    if (confirmation != null) {
      confirmation.advance();
    } else if (onceFound != null && !abandoned && searching().isEmpty() && found()) {
      confirmation = onceFound.apply(tally(earlier.copy()));
    }
  }

  /** Leaves a finished point as it is. */
  void abandon() {
    abandoned |= searching().isPresent();
    confirmation = null;
    onceFound = null;
  }

  void setStopped(boolean stopped) {
    this.stopped = stopped;
  }

  /** The threshold once there is one, and before that a level that it is unlikely to lie below. */
  OptionalDouble hearingDb(double marginDb) {
    Verdict verdict = verdict().orElse(null);
    if (verdict instanceof Verdict.Found found) {
      return atMost(found) ? OptionalDouble.empty() : OptionalDouble.of(found.dbEhl() - marginDb);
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
    return new PointStatus(
        point,
        sweeps,
        current().map(run -> new DbHl(run.levelDb())).orElse(null),
        searching()
            .filter(each -> !stopped)
            .flatMap(LevelSearch::narrowedTo)
            .map(PointTest::interval)
            .orElse(null),
        onlyConfirms
            ? null
            : verdict().map(verdict -> threshold(verdict, kind, other)).orElse(null));
  }

  private Threshold threshold(Verdict verdict, SearchKind kind, OtherEar other) {
    if (verdict instanceof Verdict.Found found) {
      Stimulus.Tone tone = tone(found.evidence());
      Span span = found.interval();
      boolean atMost = atMost(found);
      return new Threshold(
          point,
          span == null && !atMost ? SearchKind.BRACKET : kind,
          atMost
              ? Estimate.Found.noWorseThan(tone.level())
              : new Estimate.Found(
                  tone.level(), found.dbEhl(), span == null ? null : interval(span)),
          tone.masker() != null,
          other.couldHear(point, inDoubtDb(tone.level().value())) && !other.keptOut(tone),
          null);
    }
    if (verdict instanceof Verdict.NoResponse none) {
      Stimulus.Tone tone = tone(none.atCeiling());
      Estimate estimate = new Estimate.NoResponse(tone.level());
      return new Threshold(point, kind, estimate, tone.masker() != null, false, null);
    }
    return new Threshold(point, kind, new Estimate.Inconclusive(), false, false, null);
  }

  /** A search that is cut short keeps the quietest response that it was sure of. */
  private Optional<Verdict> verdict() {
    if (search == null) {
      return Optional.of(new Verdict.Inconclusive());
    }
    if (search.verdict().isPresent() || !(abandoned || stopped)) {
      return search.verdict();
    }
    return Optional.of(
        search
            .heardSoFar()
            .<Verdict>map(Verdict.Found::atMost)
            .orElseGet(Verdict.Inconclusive::new));
  }

  private boolean atMost(Verdict.Found found) {
    double levelDb = found.evidence().levelDb();
    boolean cutShort = search != null && search.verdict().isEmpty();
    return cutShort
        || (found.interval() == null
            && !tally(new LevelTally()).bracketed(Evidence.CONFIRMING_GAP_DB, levelDb));
  }

  private Stimulus.Tone tone(SearchRun run) {
    return Objects.requireNonNull(searchTrials.get(run)).stimulus().asTone().orElseThrow();
  }

  private LevelTally tally(LevelTally into) {
    searchTrials.keySet().forEach(run -> run.addTo(into));
    return into;
  }

  private Optional<SearchRun> current() {
    return stopped ? Optional.empty() : wanted();
  }

  private Optional<SearchRun> wanted() {
    return searching()
        .map(LevelSearch::current)
        .or(() -> Optional.ofNullable(confirmation).flatMap(ConfirmingSearch::current));
  }

  private Optional<LevelSearch> searching() {
    return Optional.ofNullable(search).filter(each -> !abandoned && each.verdict().isEmpty());
  }

  private static Estimate.Interval interval(Span span) {
    return new Estimate.Interval(span.lowDb(), span.highDb());
  }
}
