package org.hearken.app.exchange;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.hearken.analysis.Peak;
import org.hearken.app.report.Criterion;
import org.hearken.app.report.ThresholdWording;
import org.hearken.patients.ContinuedRuns;
import org.hearken.patients.Estimate;
import org.hearken.patients.Mistake;
import org.hearken.patients.Overrule;
import org.hearken.patients.PatientState;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Threshold;
import org.hearken.patients.ThresholdResult;
import org.hearken.patients.ThresholdResults;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Stimulus;
import org.jspecify.annotations.Nullable;

/** Results as one table: a row for each threshold, each cell of a speech grid, and each run. */
final class ResultsCsv {
  private enum Column {
    RECORD_NUMBER,
    FAMILY_NAME,
    GIVEN_NAME,
    BIRTH_DATE,
    SESSION_ID,
    STARTED_AT,
    PROTOCOL,
    STATUS,
    SIMULATED,
    KIND,
    EAR,
    TRANSDUCER,
    HZ,
    SOUND,
    AIDED,
    MASKED,
    CROSS_HEARING,
    OUTCOME,
    THRESHOLD_DB_EHL,
    NO_RESPONSE_AT_DB_HL,
    LEVEL_DB_HL,
    LEVEL_DB_SPL,
    AUTOMATIC_OUTCOME,
    OVERRULE_REASON,
    DETECTOR,
    PRESENTED,
    ACCEPTED,
    P,
    RESIDUAL_NOISE_UV,
    P1_MS,
    P1_UV,
    N1_MS,
    N1_UV,
    P2_MS,
    P2_UV,
    COMMENT,
    IMPORTED,
    LEVEL_SOURCE,
    ONSET_TIMING,
    THRESHOLD_STATUS,
    INTERVAL_LOW_DB_EHL,
    INTERVAL_HIGH_DB_EHL,
    CONFLICT,
    MASKER_DB_HL,
    TEMPLATE_P,
    DECIDED_BY,
    PATIENT_STATE,
    CARRIED_ON,
    PARADIGM,
    PEAKS,
    EXCLUSION_REASON,
    RECORDED_EAR,
    EAR_CORRECTION_REASON
  }

  private ResultsCsv() {}

  static byte[] of(List<SessionRecord> sessions) throws IOException {
    // Without a byte-order mark, Excel takes UTF-8 for the local code page.
    StringBuilder text = new StringBuilder(Character.toString(0xFEFF));
    try (CSVPrinter csv = new CSVPrinter(text, CSVFormat.RFC4180)) {
      csv.printRecord(Stream.of(Column.values()).map(Codes::of).toList());
      for (SessionRecord record : sessions) {
        for (Map<Column, @Nullable Object> row : rows(record)) {
          csv.printRecord(Stream.of(Column.values()).map(column -> cell(row.get(column))).toList());
        }
      }
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** The type decides, so a name beginning with a minus is guarded and an amplitude is not. */
  static String cell(@Nullable Object value) {
    if (value instanceof String text) {
      // A spreadsheet that splits at semicolons or tabs would find a cell's start there too.
      return text.replaceAll("(^|[;\\t\\r\\n])(?=[\\s\"]*[=+\\-@＝＋－＠])", "$1'");
    }
    if (value instanceof Double number) {
      return Double.isFinite(number) ? Codes.number(number).toString() : "";
    }
    return value instanceof Enum<?> code ? Codes.of(code) : Objects.toString(value, "");
  }

  private static List<Map<Column, @Nullable Object>> rows(SessionRecord record) {
    List<Map<Column, @Nullable Object>> rows = new ArrayList<>();
    ThresholdResults.of(record).forEach(threshold -> rows.add(threshold(record, threshold)));
    for (SpeechResult speech : SpeechResult.of(record)) {
      Map<Column, @Nullable Object> row = row(record, "speech", speech.stimulus());
      row.put(Column.OUTCOME, speech.outcome());
      row.put(Column.PATIENT_STATE, speech.sleep());
      rows.add(row);
    }
    List<UUID> latest = ContinuedRuns.latest(record.runs()).stream().map(Run::id).toList();
    for (Run run : record.runs()) {
      Map<Column, @Nullable Object> row = run(record, run);
      row.put(Column.CARRIED_ON, !latest.contains(run.id()));
      rows.add(row);
    }
    return rows.isEmpty() ? List.of(row(record, "session")) : rows;
  }

  private static Map<Column, @Nullable Object> threshold(
      SessionRecord record, ThresholdResult result) {
    Threshold one = result.threshold();
    Map<Column, @Nullable Object> row = row(record, "threshold");
    row.put(Column.EAR, one.point().ear());
    row.put(Column.TRANSDUCER, one.point().transducer());
    row.put(Column.HZ, one.point().hz());
    row.put(Column.MASKED, one.masked());
    row.put(Column.CROSS_HEARING, one.crossHearing());
    row.put(Column.OUTCOME, outcome(one.estimate()));
    row.put(Column.AUTOMATIC_OUTCOME, outcome(one.automatic()));
    if (one.estimate() instanceof Estimate.Found found) {
      row.put(Column.THRESHOLD_DB_EHL, found.correctedDbEhl());
      row.put(Column.LEVEL_DB_HL, result.responseShown().map(DbHl::value).orElse(null));
      Estimate.Interval interval = found.interval();
      if (interval != null) {
        row.put(Column.INTERVAL_LOW_DB_EHL, interval.lowDbEhl());
        row.put(Column.INTERVAL_HIGH_DB_EHL, interval.highDbEhl());
      }
    } else if (one.estimate() instanceof Estimate.NoResponse none) {
      row.put(Column.NO_RESPONSE_AT_DB_HL, none.loudest().value());
    }
    row.put(Column.THRESHOLD_STATUS, result.status());
    row.put(Column.CONFLICT, ThresholdWording.PRINT.conflicts(result));
    row.put(
        Column.MASKER_DB_HL,
        result.evidence().stream()
            .flatMap(run -> maskerDbHl(run.stimulus()).stream())
            .max(Comparator.naturalOrder())
            .orElse(null));
    row.put(Column.PATIENT_STATE, PatientState.sleepIn(result.runs()).orElse(null));
    Threshold.Overruling overruling = one.overruling();
    row.put(Column.OVERRULE_REASON, overruling == null ? null : overruling.reason());
    return row;
  }

  private static Optional<Double> maskerDbHl(Stimulus stimulus) {
    return Optional.ofNullable(stimulus.masker()).map(DbHl::value);
  }

  private static String outcome(Estimate estimate) {
    if (estimate instanceof Estimate.Found) {
      return "found";
    }
    return estimate instanceof Estimate.NoResponse ? "no_response" : "inconclusive";
  }

  private static Map<Column, @Nullable Object> run(SessionRecord record, Run run) {
    Map<Column, @Nullable Object> row = row(record, "run", run.stimulus());
    Overrule overrule = run.review().overrule();
    Mistake exclusion = run.review().exclusion();
    Mistake wrongEar = run.review().wrongEar();
    row.put(Column.OUTCOME, exclusion == null ? run.decision() : "excluded");
    row.put(Column.EXCLUSION_REASON, exclusion == null ? null : exclusion.reason());
    row.put(Column.RECORDED_EAR, run.asRecorded().ear());
    row.put(Column.EAR_CORRECTION_REASON, wrongEar == null ? null : wrongEar.reason());
    row.put(Column.AUTOMATIC_OUTCOME, run.result().decision());
    row.put(Column.OVERRULE_REASON, overrule == null ? null : overrule.reason());
    row.put(Column.DETECTOR, run.settings().detector());
    row.put(Column.PRESENTED, run.result().presented());
    row.put(Column.ACCEPTED, run.result().accepted());
    row.put(Column.P, run.result().p());
    row.put(Column.TEMPLATE_P, Criterion.TEMPLATE.p(run.result()));
    row.put(Column.DECIDED_BY, Criterion.met(run.result()).orElse(null));
    row.put(Column.MASKER_DB_HL, maskerDbHl(run.stimulus()).orElse(null));
    row.put(Column.PATIENT_STATE, run.state());
    row.put(Column.RESIDUAL_NOISE_UV, run.result().residualNoiseUv());
    row.put(Column.PARADIGM, run.settings().paradigm().name());
    // Only the cortical peaks have columns of their own.
    row.put(
        Column.PEAKS,
        run.peaks().stream()
            .map(
                peak ->
                    peak.name()
                        + " "
                        + cell(peak.latencyMs())
                        + " ms "
                        + cell(peak.amplitudeUv())
                        + " uV")
            .collect(Collectors.joining(" | ")));
    for (Peak peak : run.peaks()) {
      if (peak.name().matches("P1|N1|P2")) {
        row.put(Column.valueOf(peak.name() + "_MS"), peak.latencyMs());
        row.put(Column.valueOf(peak.name() + "_UV"), peak.amplitudeUv());
      }
    }
    return row;
  }

  private static Map<Column, @Nullable Object> row(
      SessionRecord record, String kind, Stimulus stimulus) {
    Map<Column, @Nullable Object> row = row(record, kind);
    row.put(Column.EAR, stimulus.ear());
    row.put(Column.TRANSDUCER, stimulus.transducer());
    if (stimulus instanceof Stimulus.Tone tone) {
      row.put(Column.HZ, tone.hz());
      row.put(Column.LEVEL_DB_HL, tone.level().value());
      row.put(Column.MASKED, tone.masker() != null);
    } else if (stimulus instanceof Stimulus.Speech speech) {
      row.put(Column.SOUND, speech.sound());
      row.put(Column.LEVEL_DB_SPL, speech.level().value());
      row.put(Column.AIDED, speech.aided());
    }
    return row;
  }

  private static Map<Column, @Nullable Object> row(SessionRecord record, String kind) {
    Map<Column, @Nullable Object> row = new EnumMap<>(Column.class);
    row.put(Column.RECORD_NUMBER, record.patient().recordNumber());
    row.put(Column.FAMILY_NAME, record.patient().familyName());
    row.put(Column.GIVEN_NAME, record.patient().givenName());
    row.put(Column.BIRTH_DATE, record.patient().birthDate());
    row.put(Column.SESSION_ID, record.session().id());
    row.put(Column.STARTED_AT, record.session().startedAt().truncatedTo(ChronoUnit.SECONDS));
    row.put(Column.PROTOCOL, record.session().setup().protocolName());
    row.put(Column.STATUS, ResultStatus.of(record));
    row.put(Column.SIMULATED, record.session().setup().simulated());
    boolean imported = record.session().setup().imported();
    row.put(Column.IMPORTED, imported);
    row.put(Column.LEVEL_SOURCE, imported ? "entered_by_operator" : "calibration");
    row.put(Column.ONSET_TIMING, record.session().setup().timing());
    row.put(Column.KIND, kind);
    row.put(Column.COMMENT, record.session().comment());
    return row;
  }
}
