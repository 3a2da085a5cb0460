package org.hearken.app.signing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hearken.analysis.Decision;
import org.hearken.app.recording.Checksum;
import org.hearken.app.report.ThresholdWording;
import org.hearken.app.report.Wording;
import org.hearken.app.signing.OpenWarning.Kind;
import org.hearken.patients.AidedGrid;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.ImpedanceCheck;
import org.hearken.patients.LevelSeries;
import org.hearken.patients.Origin;
import org.hearken.patients.PatientState;
import org.hearken.patients.RecordingFile;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Setup;
import org.hearken.patients.ThresholdResult;
import org.hearken.patients.ThresholdResults;
import org.hearken.patients.ThresholdRules;
import org.hearken.patients.Thresholds;
import org.hearken.stimulus.Stimulus;

/** Gathers everything that the screens and the report warn of in one session. */
final class OpenWarnings {
  private final SessionRecord record;
  private final List<ThresholdResult> thresholds;
  private final List<OpenWarning> found = new ArrayList<>();

  private OpenWarnings(SessionRecord record) {
    this.record = record;
    thresholds = ThresholdResults.of(record);
  }

  /** Slow, since it reads every recording to check it. */
  static List<OpenWarning> of(SessionRecord record, Path recordingsFolder) {
    OpenWarnings warnings = new OpenWarnings(record);
    warnings.ofSetup();
    warnings.ofRuns(Checksum.spoilt(record, recordingsFolder));
    warnings.ofResults();
    return List.copyOf(warnings.found);
  }

  private void ofSetup() {
    Setup setup = record.session().setup();
    Origin origin = setup.origin();
    warnIf(Kind.SIMULATED, setup.simulated());
    if (origin != null) {
      warnIf(Kind.IMPORTED, true);
      warnOf(Kind.ODD_FILE, origin.warnings().stream());
    }
    warnIf(Kind.SOFTWARE_TIMING, setup.softwareTimed());
    warnIf(Kind.POSSIBLE_ARTEFACT, record.patient().hasImplant() && !record.runs().isEmpty());
    warnOf(
        Kind.OLD_CALIBRATION,
        record.runs().stream()
            .flatMap(run -> setup.calibration(run.stimulus().transducer()).stream())
            .filter(calibration -> calibration.overAYearOld(record.day()))
            .map(calibration -> Wording.of(calibration.coupler().transducer())));
    warnIf(
        Kind.POOR_IMPEDANCE,
        record.impedanceChecks().stream().anyMatch(ImpedanceCheck::poorConfirmed));
  }

  private void ofRuns(List<RecordingFile> spoilt) {
    warnOf(Kind.SPOILT_RECORDING, runs(run -> spoilt.contains(run.recording())));
    warnIf(Kind.NO_RUNS, record.runs().isEmpty());
    warnOf(Kind.ASLEEP, runs(run -> run.state() == PatientState.ASLEEP));
    warnOf(Kind.DROWSY, runs(run -> run.state() == PatientState.DROWSY));
  }

  private void ofResults() {
    warnOf(Kind.CROSS_HEARING, points(one -> one.threshold().crossHearing()));
    warnOf(
        Kind.INCONCLUSIVE,
        Stream.concat(
            points(one -> one.estimate() instanceof Estimate.Inconclusive),
            cells(cell -> cell.outcome() == Decision.INCONCLUSIVE && !cell.needsRepeat())));
    warnOf(
        Kind.NEEDS_REPEAT,
        Stream.concat(points(this::needsRepeat), cells(AidedGrid.Cell::needsRepeat)));
    warnOf(Kind.UNCONFIRMED, points(ThresholdRules.of(record)::lacksConfirmation));
  }

  /** A lone response matters only where it leaves the point without a threshold. */
  private boolean needsRepeat(ThresholdResult result) {
    LevelSeries series = Thresholds.series(record, result.point());
    return result.estimate() instanceof Estimate.Inconclusive
        && series.levels().stream().anyMatch(series::needsRepeat);
  }

  /** Tones are named by their point, since a search leaves several runs at each. */
  private Stream<String> runs(Predicate<Run> wanted) {
    return record.runs().stream()
        .filter(wanted)
        .map(
            run ->
                run.stimulus() instanceof Stimulus.Tone tone
                    ? ThresholdWording.onScreen().name(AudiogramPoint.of(tone))
                    : Wording.of(run.stimulus()));
  }

  private Stream<String> points(Predicate<ThresholdResult> wanted) {
    return thresholds.stream()
        .filter(wanted)
        .map(one -> ThresholdWording.onScreen().name(one.point()));
  }

  private Stream<String> cells(Predicate<AidedGrid.Cell> wanted) {
    List<AidedGrid.Cell> cells = new ArrayList<>();
    for (AidedGrid grid : AidedGrid.of(record.runs())) {
      for (String sound : grid.sounds()) {
        grid.levels().forEach(level -> grid.cell(sound, level).ifPresent(cells::add));
      }
    }
    return cells.stream().filter(wanted).map(cell -> Wording.of(cell.runs().get(0).stimulus()));
  }

  private void warnIf(Kind kind, boolean applies) {
    if (applies) {
      found.add(new OpenWarning(kind, List.of()));
    }
  }

  private void warnOf(Kind kind, Stream<String> subjects) {
    List<String> names = subjects.distinct().toList();
    if (!names.isEmpty()) {
      found.add(new OpenWarning(kind, names));
    }
  }
}
