package org.hearken.app.review;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hearken.analysis.Decision;
import org.hearken.analysis.Peak;
import org.hearken.patients.Age;
import org.hearken.patients.ContinuedRuns;
import org.hearken.patients.LevelSeries;
import org.hearken.patients.MergedRuns;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Threshold;
import org.hearken.patients.Thresholds;
import org.hearken.stimulus.Stimulus;
import org.jetbrains.annotations.ApiStatus;

/**
 * What a patient's sessions show over time, newest first.
 *
 * @param simulated whether all of it is simulated; beside real results, simulated ones are left out
 * @param imported whether any of it was imported, with levels that Hearken did not calibrate
 */
@ApiStatus.Internal
public record Visits(
    List<Audiogram> audiograms, List<P1> latencies, boolean simulated, boolean imported) {
  private static final double DAYS_A_MONTH = 365.25 / 12;

  public record Audiogram(Instant at, List<Threshold> thresholds) {}

  public record P1(LocalDate day, Age correctedAge, Stimulus stimulus, double latencyMs) {
    public double ageMonths() {
      return correctedAge.totalDays() / DAYS_A_MONTH;
    }
  }

  public static Visits of(List<SessionRecord> history) {
    List<SessionRecord> tested =
        history.stream()
            .filter(one -> !one.runs().isEmpty() || !one.thresholds().isEmpty())
            .toList();
    boolean simulated = tested.stream().allMatch(one -> one.session().setup().simulated());
    List<SessionRecord> counted =
        tested.stream()
            .filter(one -> one.session().setup().simulated() == simulated)
            .sorted(
                Comparator.comparing((SessionRecord one) -> one.session().startedAt()).reversed())
            .toList();
    return new Visits(
        counted.stream()
            .map(one -> new Audiogram(one.session().startedAt(), Thresholds.of(one)))
            .filter(audiogram -> !audiogram.thresholds().isEmpty())
            .toList(),
        counted.stream().flatMap(Visits::latencies).toList(),
        simulated && !tested.isEmpty(),
        counted.stream().anyMatch(one -> one.session().setup().imported()));
  }

  /** For each ear and sound, the loudest response with a P1: peaks come later near threshold. */
  private static Stream<P1> latencies(SessionRecord visit) {
    LocalDate day = LocalDate.ofInstant(visit.session().startedAt(), ZoneId.systemDefault());
    Age age = visit.patient().correctedAge(day);
    List<Run> responses =
        MergedRuns.of(ContinuedRuns.counted(visit.runs())).stream()
            .filter(run -> run.decision() == Decision.PRESENT && p1(run).isPresent())
            .toList();
    return responses.stream()
        .map(run -> LevelSeries.of(responses, run.stimulus()))
        .distinct()
        .map(series -> series.at(Collections.max(series.levels())))
        .map(loudest -> loudest.get(loudest.size() - 1))
        .map(run -> new P1(day, age, run.stimulus(), p1(run).orElseThrow().latencyMs()));
  }

  private static Optional<Peak> p1(Run run) {
    return run.peaks().stream().filter(peak -> peak.name().equals("P1")).findFirst();
  }
}
