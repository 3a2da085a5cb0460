package org.hearken.app.ui.patients;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hearken.analysis.Decision;
import org.hearken.analysis.Peak;
import org.hearken.app.ui.plot.LatencyChart;
import org.hearken.app.ui.plot.Series;
import org.hearken.patients.Age;
import org.hearken.patients.MergedRuns;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Threshold;
import org.hearken.patients.Thresholds;
import org.hearken.stimulus.Stimulus;

/**
 * What a patient's sessions show over time, newest first.
 *
 * @param simulated whether all of it is simulated; beside real results, simulated ones are left out
 * @param imported whether any of it was imported, with levels that Hearken did not calibrate
 */
record Visits(List<Audiogram> audiograms, List<P1> latencies, boolean simulated, boolean imported) {
  private static final double DAYS_A_MONTH = 365.25 / 12;

  record Audiogram(Instant at, List<Threshold> thresholds) {}

  record P1(LocalDate day, Age correctedAge, Stimulus stimulus, double latencyMs) {
    LatencyChart.Point point() {
      return new LatencyChart.Point(
          correctedAge.totalDays() / DAYS_A_MONTH, latencyMs, stimulus.ear());
    }
  }

  static Visits of(List<SessionRecord> history) {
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
    Map<Series, P1> loudest = new TreeMap<>(Series.ORDER);
    for (Run run : MergedRuns.of(visit.runs())) {
      for (Peak peak : run.peaks()) {
        if (peak.name().equals("P1") && run.decision() == Decision.PRESENT) {
          loudest.merge(
              Series.of(run.stimulus()),
              new P1(day, age, run.stimulus(), peak.latencyMs()),
              (old, now) ->
                  now.stimulus().level().value() >= old.stimulus().level().value() ? now : old);
        }
      }
    }
    return loudest.values().stream();
  }
}
