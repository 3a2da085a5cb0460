package org.hearken.patients;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.hearken.analysis.Decision;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Masking;
import org.hearken.stimulus.Stimulus;

/** The audiogram of a session. */
public final class Thresholds {
  private static final double CUSTOMARY_CORRECTION_DB = 10;

  /** What is assumed of an ear that nothing is known about: the worst case for cross-hearing. */
  private static final double NORMAL_HEARING_DB_HL = 0;

  private static final Comparator<AudiogramPoint> ORDER =
      Comparator.comparing(AudiogramPoint::ear)
          .thenComparing(AudiogramPoint::transducer)
          .thenComparingInt(AudiogramPoint::hz);

  private Thresholds() {}

  /**
   * The stored thresholds, and for other points what the operator's own runs show, by ear,
   * transducer and frequency. A point that those runs do not bracket is inconclusive.
   */
  public static List<Threshold> of(SessionRecord record) {
    Map<AudiogramPoint, Threshold> byPoint = new TreeMap<>(ORDER);
    record.thresholds().forEach(threshold -> byPoint.put(threshold.point(), threshold));
    for (Run run : record.runs()) {
      if (!run.automatic() && run.stimulus() instanceof Stimulus.Tone tone) {
        byPoint.computeIfAbsent(
            new AudiogramPoint(tone.ear(), tone.transducer(), tone.hz()),
            point -> bracket(point, series(record, point), correctionDb(record.session().setup())));
      }
    }
    List<Threshold> all = List.copyOf(byPoint.values());
    return all.stream()
        .map(one -> record.thresholds().contains(one) ? one : withCrossHearing(one, all))
        .toList();
  }

  /**
   * The operator's own runs at a point. Once masking has been used there, an unmasked response that
   * the other ear could have given is left out.
   */
  public static LevelSeries series(SessionRecord record, AudiogramPoint point) {
    Stimulus anyLevel =
        new Stimulus.Tone(point.ear(), point.transducer(), point.hz(), new DbHl(0), null);
    List<Run> own =
        LevelSeries.of(record.runs(), anyLevel).runs().stream()
            .filter(run -> !run.automatic())
            .toList();
    boolean masking = own.stream().anyMatch(Thresholds::masked);
    return new LevelSeries(own.stream().filter(run -> !(masking && couldBeShadow(run))).toList());
  }

  private static Threshold bracket(AudiogramPoint point, LevelSeries series, double correctionDb) {
    List<Double> present = series.levels(Decision.PRESENT);
    List<Double> absent = series.levels(Decision.ABSENT);
    List<Double> levels = series.levels();
    double level = present.isEmpty() ? levels.get(levels.size() - 1) : present.get(0);
    Estimate estimate = new Estimate.Inconclusive();
    if (present.isEmpty()) {
      // Absent at a quiet level says little while a louder one is undecided.
      if (absent.contains(level) && levels.stream().noneMatch(series::needsRepeat)) {
        estimate = new Estimate.NoResponse(new DbHl(level));
      }
    } else if (!absent.isEmpty() && Collections.max(absent) < level) {
      estimate = new Estimate.Found(new DbHl(level), level - correctionDb, null);
    }
    return new Threshold(
        point, null, estimate, series.at(level).stream().anyMatch(Thresholds::masked), false, null);
  }

  private static Threshold withCrossHearing(Threshold one, List<Threshold> all) {
    AudiogramPoint point = one.point();
    boolean crosses =
        !one.masked()
            && point.ear() != Ear.BOTH
            && one.automatic() instanceof Estimate.Found found
            && Masking.couldCross(point.transducer(), found.measured(), otherEarDbHl(point, all));
    return new Threshold(point, null, one.automatic(), one.masked(), crosses, null);
  }

  /** The other ear's best threshold at this frequency, by bone or by air. */
  private static double otherEarDbHl(AudiogramPoint point, List<Threshold> all) {
    return all.stream()
        .filter(
            other -> other.point().ear() == point.ear().other() && other.point().hz() == point.hz())
        .flatMapToDouble(
            other ->
                other.estimate() instanceof Estimate.Found found
                    ? DoubleStream.of(found.correctedDbEhl())
                    : DoubleStream.empty())
        .min()
        .orElse(NORMAL_HEARING_DB_HL);
  }

  private static boolean masked(Run run) {
    return run.stimulus() instanceof Stimulus.Tone tone && tone.masker() != null;
  }

  private static boolean couldBeShadow(Run run) {
    return !masked(run)
        && run.decision() == Decision.PRESENT
        && run.stimulus() instanceof Stimulus.Tone tone
        && Masking.couldCross(tone.transducer(), tone.level(), NORMAL_HEARING_DB_HL);
  }

  /** The protocol's, as it stood at the session, or the customary one if it names none. */
  private static double correctionDb(Setup setup) {
    JsonNode correction = Columns.json(setup.protocolJson(), JsonNode.class).path("correctionDb");
    if (!correction.isMissingNode() && !correction.isNumber()) {
      throw new RecordsException(Text.of("result.unreadable"));
    }
    return correction.asDouble(CUSTOMARY_CORRECTION_DB);
  }
}
