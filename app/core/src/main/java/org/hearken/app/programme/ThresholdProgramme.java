package org.hearken.app.programme;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hearken.analysis.RunAnalysis;
import org.hearken.analysis.SweepOutcome;
import org.hearken.analysis.threshold.BracketSearch;
import org.hearken.analysis.threshold.ConfirmingSearch;
import org.hearken.analysis.threshold.LevelSearch;
import org.hearken.analysis.threshold.LevelTally;
import org.hearken.analysis.threshold.Posterior;
import org.hearken.analysis.threshold.SearchRules;
import org.hearken.analysis.threshold.SearchRun;
import org.hearken.analysis.threshold.Span;
import org.hearken.app.protocol.Protocol;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.Run;
import org.hearken.patients.Threshold;
import org.hearken.patients.ThresholdResult;
import org.hearken.patients.ThresholdResults;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Masking;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** The automatic audiogram: a search at each ear and frequency, interleaved at random. */
public final class ThresholdProgramme implements Resumable {
  /** The other ear may hear this much better than its estimate, and is masked accordingly. */
  private static final double MASKING_MARGIN_DB = 10;

  private final ThresholdOrder order;
  private final List<Threshold> known;
  private final @Nullable Transducer earphone;
  private final boolean confirmAll;
  private final SearchRules rules;
  private final Posterior posterior;
  private final PlayableLevels levels;
  private final MaskerBlocks blocks;
  private final Map<AudiogramPoint, PointTest> tests = new LinkedHashMap<>();
  private final Map<SearchRun, Stimulus.Tone> planned = new HashMap<>();
  private final List<Opened> opened = new ArrayList<>();

  private @Nullable AudiogramPoint lastJudged;
  private boolean stopped;

  private record Opened(PointTest test, SearchRun run) {}

  /** Takes a bone test's masker to come from the kind of earphone that occludes most. */
  public ThresholdProgramme(
      ThresholdOrder order,
      Protocol protocol,
      Predicate<Stimulus> playable,
      List<Threshold> known,
      long seed) {
    this(order, protocol, playable, List.of(Transducer.SUPRA_AURAL), known, seed);
  }

  /**
   * Plans a test. A point at which nothing can be played is inconclusive from the start.
   *
   * @param playable whether a stimulus is calibrated, within the limits and free of clipping
   * @param calibrated the session's transducers, whose first earphone masks a test by bone
   * @param known this session's earlier thresholds, which say what needs masking
   */
  public ThresholdProgramme(
      ThresholdOrder order,
      Protocol protocol,
      Predicate<Stimulus> playable,
      List<Transducer> calibrated,
      List<Threshold> known,
      long seed) {
    this(order, protocol, playable, calibrated, known, seed, order.points());
  }

  /** Plans a test of only these points. Others can be added as it goes. */
  @ApiStatus.Internal
  public ThresholdProgramme(
      ThresholdOrder order,
      Protocol protocol,
      Predicate<Stimulus> playable,
      List<Transducer> calibrated,
      List<Threshold> known,
      long seed,
      List<AudiogramPoint> points) {
    this.order = order;
    confirmAll = protocol.confirm();
    earphone =
        order.masking() ? Masking.earphone(order.transducer(), calibrated).orElse(null) : null;
    this.known = List.copyOf(known);
    rules =
        new SearchRules(
            SequentialLooks.of(protocol),
            protocol.maxPresentations(),
            protocol.startLevelDbHl(),
            protocol.correctionDb(),
            order.ears().size() * order.frequenciesHz().size(),
            protocol.stepDb());
    posterior = new Posterior(rules);
    levels = new PlayableLevels(order, protocol.limits(), playable);
    blocks = new MaskerBlocks(seed);
    points.forEach(point -> begin(point, new LevelTally()));
  }

  /** Every point as it stands. Its cross-hearing flag may change as the other ear is learnt. */
  public List<PointStatus> points() {
    return tests.values().stream()
        .map(test -> test.status(order.search(), otherEar(test.point(), 0)))
        .toList();
  }

  /** The audiogram of a test that has ended with these runs and is in no session, in its order. */
  @ApiStatus.Internal
  public List<ThresholdResult> results(List<Run> runs) {
    List<AudiogramPoint> inOrder = List.copyOf(tests.keySet());
    List<Threshold> searched =
        points().stream().flatMap(point -> Stream.ofNullable(point.threshold())).toList();
    return ThresholdResults.of(searched, runs, rules.correctionDb()).stream()
        .sorted(Comparator.comparingInt(result -> inOrder.indexOf(result.point())))
        .toList();
  }

  /** Ends the work on a point. It keeps a response that is sure, and is otherwise inconclusive. */
  public void skip(AudiogramPoint point) {
    Optional.ofNullable(tests.get(point)).ifPresent(PointTest::abandon);
  }

  /** Starts a point afresh, without its sweeps so far. A point outside the order is added. */
  public void repeat(AudiogramPoint point) {
    repeat(point, new LevelTally());
  }

  /** The same, for a point whose {@code earlier} runs count towards confirming it. */
  @ApiStatus.Internal
  public void repeat(AudiogramPoint point, LevelTally earlier) {
    if (takes(point)) {
      skip(point);
      begin(point, earlier);
    }
  }

  /** Gathers the runs that a point's threshold lacks, unless the point is being worked on. */
  @ApiStatus.Internal
  public void confirm(AudiogramPoint point, LevelTally earlier) {
    if (takes(point)) {
      PointTest test = tests.computeIfAbsent(point, PointTest::toConfirm);
      if (test.finished()) {
        levels
            .at(point)
            .ifPresent(span -> test.confirm(new ConfirmingSearch(rules, span, earlier)));
      }
    }
  }

  @Override
  public Optional<Trial> next() {
    Map<AudiogramPoint, Stimulus.Tone> waiting = new LinkedHashMap<>();
    tests.forEach(
        (point, test) -> test.waiting().ifPresent(run -> waiting.put(point, tone(test, run))));
    if (waiting.isEmpty()) {
      return Optional.empty();
    }
    PointTest test = Objects.requireNonNull(tests.get(blocks.among(waiting)));
    SearchRun run = test.waiting().orElseThrow();
    run.asked();
    return Optional.of(test.trial(run, () -> open(test, run)));
  }

  @Override
  public void judged(Trial trial, SweepOutcome outcome, RunAnalysis run) {
    Opened of = opened.get(trial.number());

    of.run().judged(outcome, run);

    of.test().judged(of.run(), outcome, of.test().point().equals(lastJudged));
    lastJudged = of.test().point();
  }

  @Override
  public void withdrawn(Trial trial) {
    opened.get(trial.number()).run().withdrawn();
  }

  @Override
  public boolean closed(Trial trial) {
    Opened of = opened.get(trial.number());
    return of.test().closed(of.run());
  }

  @Override
  public boolean over() {
    return tests.values().stream().allMatch(PointTest::finished);
  }

  @Override
  public void stop() {
    stopped = true;
    tests.values().forEach(test -> test.setStopped(true));
  }

  @Override
  public void resume() {
    stopped = false;
    tests.values().forEach(test -> test.setStopped(false));
  }

  @Override
  public boolean unfinished() {
    return tests.values().stream().anyMatch(PointTest::unfinished);
  }

  private boolean takes(AudiogramPoint point) {
    if (point.transducer() != order.transducer()) {
      throw new IllegalArgumentException("This test cannot change to another transducer");
    }
    return !stopped;
  }

  private void begin(AudiogramPoint point, LevelTally earlier) {
    Optional<Span> playable = levels.at(point);
    PointTest test = new PointTest(point, playable.map(span -> search(point, span)).orElse(null));
    if (confirmAll && playable.isPresent()) {
      test.confirmOnceFound(earlier, tally -> new ConfirmingSearch(rules, playable.get(), tally));
    }
    tests.put(point, test);
  }

  private LevelSearch search(AudiogramPoint point, Span span) {
    BooleanSupplier earResponds = () -> responds(point.ear());
    return switch (order.search()) {
      case BRACKET -> new BracketSearch(rules, span, earResponds);
      case ADAPTIVE -> posterior.search(point.ear(), point.hz(), span, earResponds);
    };
  }

  private boolean responds(Ear ear) {
    return tests.values().stream().anyMatch(test -> test.point().ear() == ear && test.found());
  }

  private Trial open(PointTest test, SearchRun run) {
    opened.add(new Opened(test, run));

    return new Trial(opened.size() - 1, tone(test, run), run.settings());
  }

  private Stimulus.Tone tone(PointTest test, SearchRun run) {
    return planned.computeIfAbsent(run, key -> plan(test, key.levelDb()));
  }

  private Stimulus.Tone plan(PointTest test, double levelDb) {
    AudiogramPoint point = test.point();
    OtherEar other = otherEar(point, MASKING_MARGIN_DB);
    return order.masking() && other.couldHear(point, test.inDoubtDb(levelDb))
        ? levels.masked(point, levelDb, other.maskerDb(point, levelDb))
        : PlayableLevels.tone(point, levelDb, null);
  }

  private OtherEar otherEar(AudiogramPoint point, double marginDb) {
    return OtherEar.of(
        point.transducer(),
        earphone,
        otherHearingDb(point, false, marginDb),
        otherHearingDb(point, true, marginDb));
  }

  /** The best that the other ear is thought to hear, from this test or else an earlier one. */
  private OptionalDouble otherHearingDb(AudiogramPoint point, boolean byBone, double marginDb) {
    Predicate<AudiogramPoint> opposite =
        other ->
            other.ear() == point.ear().other()
                && other.hz() == point.hz()
                && other.transducer() != Transducer.SOUND_FIELD
                && (other.transducer() == Transducer.BONE) == byBone;
    DoubleStream now =
        tests.values().stream()
            .filter(test -> opposite.test(test.point()))
            .flatMapToDouble(test -> test.hearingDb(marginDb).stream());
    DoubleStream earlier =
        known.stream()
            .filter(threshold -> opposite.test(threshold.point()))
            .flatMapToDouble(threshold -> hearingDb(threshold.estimate()))
            .map(db -> db - marginDb);
    return DoubleStream.concat(now, earlier).findFirst();
  }

  private DoubleStream hearingDb(Estimate estimate) {
    if (estimate instanceof Estimate.Found found) {
      // An ear that hears "this or better" may hear normally.
      return found.atMost() ? DoubleStream.empty() : DoubleStream.of(found.correctedDbEhl());
    }
    return estimate instanceof Estimate.NoResponse none
        ? DoubleStream.of(none.loudest().value() - rules.correctionDb())
        : DoubleStream.empty();
  }
}
