package org.hearken.patients;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.hearken.analysis.Decision;
import org.hearken.analysis.threshold.LevelTally;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Masking;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** Works out the audiogram from the runs as they now stand. Nothing else derives a threshold. */
@ApiStatus.Internal
public final class ThresholdResults {
  private static final Comparator<AudiogramPoint> ORDER =
      Comparator.comparing(AudiogramPoint::ear)
          .thenComparing(AudiogramPoint::transducer)
          .thenComparingInt(AudiogramPoint::hz);

  private final List<Run> runs;
  private final double correctionDb;
  private final Map<AudiogramPoint, Threshold> stored = new TreeMap<>(ORDER);

  private ThresholdResults(List<Threshold> thresholds, List<Run> runs, double correctionDb) {
    this.runs = runs;
    this.correctionDb = correctionDb;
    thresholds.forEach(this::admit);
    for (Run run : runs) {
      boolean chosen = PointRuns.byOperator(run) && (!run.automatic() || !inFormat1(run));
      if ((chosen || SearchedResults.movedAlone(run))
          && !run.excluded()
          && run.stimulus() instanceof Stimulus.Tone tone) {
        stored.computeIfAbsent(AudiogramPoint.of(tone), Threshold::untested);
      }
    }
  }

  /** What a search gave goes with the last of its runs. An audiologist's estimate stays. */
  private void admit(Threshold threshold) {
    AudiogramPoint point = threshold.point();
    boolean searchGone =
        SearchedResults.runsAt(runs, point).stream().allMatch(ThresholdResults::withdrawn);
    if (!searchGone || !lostOrGained(point)) {
      stored.put(point, threshold);
    } else if (threshold.overruling() != null) {
      stored.put(point, Threshold.untested(point).overruled(threshold.overruling()));
    }
  }

  private static boolean withdrawn(Run run) {
    return run.excluded() || SearchedResults.movedAlone(run);
  }

  private boolean lostOrGained(AudiogramPoint point) {
    return runs.stream()
        .anyMatch(
            run ->
                withdrawn(run) && (point.holds(run.stimulus()) || point.holds(run.asRecorded())));
  }

  /** Each point that a search or the operator has tested, by ear, transducer and frequency. */
  public static List<ThresholdResult> of(SessionRecord record) {
    return of(record.thresholds(), record.runs(), ThresholdRules.of(record).correctionDb());
  }

  /** The same for a test that is in no session. */
  public static List<ThresholdResult> of(
      List<Threshold> searched, List<Run> runs, double correctionDb) {
    return new ThresholdResults(searched, runs, correctionDb).all();
  }

  public static Optional<ThresholdResult> at(SessionRecord record, AudiogramPoint point) {
    return of(record).stream().filter(result -> result.point().equals(point)).findFirst();
  }

  private List<ThresholdResult> all() {
    Map<AudiogramPoint, PointRuns> here = new HashMap<>();
    Map<AudiogramPoint, Estimate> read = new HashMap<>();
    stored.forEach(
        (point, threshold) -> {
          PointRuns own = PointRuns.of(runs, point);
          here.put(point, own);
          read.put(point, read(threshold, own));
        });
    return stored.values().stream()
        .map(one -> result(one, Objects.requireNonNull(here.get(one.point())), read))
        .toList();
  }

  private Estimate read(Threshold threshold, PointRuns here) {
    if (!here.runs().stream().allMatch(ThresholdResults::inFormat1)
        || lostOrGained(threshold.point())) {
      return new RunReading(here, trusted(threshold), correctionDb).estimate();
    }
    boolean unsearched =
        threshold.search() == null && threshold.automatic() instanceof Estimate.Inconclusive;
    return unsearched
        ? RunReading.inFormat1(Thresholds.series(runs, threshold.point()), correctionDb)
        : threshold.automatic();
  }

  /** A model was fitted to all of its search's sweeps, so it falls with any of its runs. */
  private Estimate trusted(Threshold threshold) {
    Estimate searched = searched(threshold);
    List<Run> own = SearchedResults.runsAt(runs, threshold.point());
    // The withdrawn runs are all of a test whose result a later search has replaced.
    List<Run> since = own.stream().dropWhile(ThresholdResults::withdrawn).toList();
    boolean searchedAgain =
        !threshold.earlier().isEmpty()
            && since.stream()
                .noneMatch(run -> withdrawn(run) || run.recording().equals(own.get(0).recording()));
    return searched instanceof Estimate.Found model
            && model.interval() != null
            && !searchedAgain
            && own.stream().anyMatch(ThresholdResults::withdrawn)
        ? new Estimate.Found(model.measured(), model.correctedDbEhl(), null)
        : searched;
  }

  private ThresholdResult result(
      Threshold was, PointRuns here, Map<AudiogramPoint, Estimate> read) {
    Estimate automatic = Objects.requireNonNull(read.get(was.point()));
    Threshold now = withMasking(was, automatic, here, otherEarDbHl(was.point(), read));
    ThresholdStatus status = status(now.estimate(), here.tally());
    Estimate searched = searched(was);
    boolean moved = searched.finished() && !sameValue(searched, automatic);
    Set<ThresholdConflict> conflicts = new LinkedHashSet<>();
    Threshold.Overruling overruling = was.overruling();
    if (moved && overruling == null && status != ThresholdStatus.CONFIRMED) {
      conflicts.addAll(here.against(searched));
    }
    conflicts.addAll(here.against(now.estimate()));
    if (overruling != null) {
      overruling.accepted().forEach(conflicts::remove);
    }
    return new ThresholdResult(
        now, status, List.copyOf(conflicts), moved ? searched : null, here.runs());
  }

  /** A search judged cross-hearing at its own level, and knew more than the runs can tell. */
  private Threshold withMasking(
      Threshold was, Estimate automatic, PointRuns here, double otherEarDbHl) {
    AudiogramPoint point = was.point();
    boolean masked = was.masked();
    boolean crosses = false;
    if (automatic instanceof Estimate.Found found) {
      masked =
          here.runs().isEmpty()
              ? masked
              : here.maskedAt(found.measured().value(), Decision.PRESENT);
      boolean asSearched =
          was.automatic() instanceof Estimate.Found first
              && found.measured().value() <= first.measured().value();
      if (asSearched && masked == was.masked()) {
        crosses = was.crossHearing();
      } else if (masked) {
        crosses = was.masked() && was.crossHearing();
      } else {
        crosses =
            point.ear() != Ear.BOTH
                && Masking.couldCross(point.transducer(), found.measured(), otherEarDbHl);
      }
      // An operator may choose any noise, and a search by bone once left out the occlusion effect.
      if (!asSearched || point.transducer() == Transducer.BONE) {
        crosses |= here.undermaskedAt(found.measured().value(), otherEarDbHl);
      }
      // What the search knew of the other ear may have been a mistake.
      if (mistakeAt(point.hz()) && point.ear() != Ear.BOTH) {
        crosses |=
            masked
                ? here.undermaskedAt(found.measured().value(), otherEarDbHl)
                : Masking.couldCross(point.transducer(), found.measured(), otherEarDbHl);
      }
    } else if (automatic instanceof Estimate.NoResponse none && !here.runs().isEmpty()) {
      masked = here.maskedAt(none.loudest().value(), Decision.ABSENT);
    } else if (was.search() == null) {
      masked |= here.runs().stream().anyMatch(PointRuns::masked);
    }
    return new Threshold(
        point, was.search(), automatic, masked, crosses, was.overruling(), was.earlier());
  }

  private boolean mistakeAt(int hz) {
    return runs.stream()
        .filter(Run::mistaken)
        .flatMap(run -> run.stimulus().asTone().stream())
        .anyMatch(tone -> tone.hz() == hz);
  }

  private static @Nullable ThresholdStatus status(Estimate estimate, LevelTally tally) {
    if (!(estimate instanceof Estimate.Found found)) {
      return null;
    }
    if (found.atMost()) {
      return ThresholdStatus.AT_MOST;
    }
    return found.interval() == null && tally.confirms(found.measured().value())
        ? ThresholdStatus.CONFIRMED
        : ThresholdStatus.ESTIMATED;
  }

  /** The other ear's best threshold at this frequency, by bone or by air. */
  private double otherEarDbHl(AudiogramPoint point, Map<AudiogramPoint, Estimate> read) {
    return stored.values().stream()
        .filter(
            other -> other.point().ear() == point.ear().other() && other.point().hz() == point.hz())
        .map(other -> other.overruling() == null ? read.get(other.point()) : other.estimate())
        .flatMapToDouble(
            estimate ->
                estimate instanceof Estimate.Found found
                    ? DoubleStream.of(
                        found.atMost() ? PointRuns.NORMAL_HEARING_DB_HL : found.correctedDbEhl())
                    : DoubleStream.empty())
        .min()
        .orElse(PointRuns.NORMAL_HEARING_DB_HL);
  }

  private static Estimate searched(Threshold threshold) {
    return threshold.search() == null ? new Estimate.Inconclusive() : threshold.automatic();
  }

  private static boolean sameValue(Estimate one, Estimate other) {
    return (one instanceof Estimate.Found a && other instanceof Estimate.Found b)
        ? a.correctedDbEhl() == b.correctedDbEhl()
            && a.atMost().equals(b.atMost())
            && Objects.equals(a.interval(), b.interval())
        : one.equals(other);
  }

  /**
   * A result that may have been signed under the earlier rule keeps its number, and gains flags.
   */
  private static boolean inFormat1(Run run) {
    return run.settings().presentFloor() == null;
  }
}
