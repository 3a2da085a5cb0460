package org.hearken.app.ui.session.recording;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.hearken.analysis.Decision;
import org.hearken.analysis.RunResult;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.app.DemoVisit;
import org.hearken.app.exchange.ResultExport;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.session.RunRequest;
import org.hearken.app.ui.common.Background;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.ContinuedRuns;
import org.hearken.patients.Estimate;
import org.hearken.patients.Impedances;
import org.hearken.patients.MergedRuns;
import org.hearken.patients.Mistake;
import org.hearken.patients.Overrule;
import org.hearken.patients.PatientState;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.RunReview;
import org.hearken.patients.SessionEdits;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Threshold;
import org.hearken.patients.ThresholdResult;
import org.hearken.patients.ThresholdResults;
import org.hearken.patients.ThresholdRules;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Stimulus;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whatever an operator does, in whatever order, no finished result is lost, and the screen, the PDF
 * and the exports say the same. The seed fixes the actions; the simulated EEG runs on between them.
 */
class AnySequenceTest {
  private static final int STEPS = 30;

  @TempDir Path folder;
  private Random random;
  private Records records;
  private ClinicSession session;
  private RunViewModel run;
  private RecordViewModel screen;
  private final List<String> done = new ArrayList<>();
  private final Map<AudiogramPoint, Set<Estimate>> finished = new HashMap<>();

  private final Map<UUID, RunResult> savedRuns = new HashMap<>();

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("hearken.sequences", 4));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void nothingFinishedIsLostAndEverySurfaceAgrees(int seed) throws IOException {
    random = new Random(7919L * seed);
    try (DemoVisit visit = new DemoVisit(folder.resolve("data"))) {
      records = visit.clinic.records();
      session = visit.begin();
      session.acceptImpedances(new Impedances(3, 3), false);
      run = new RunViewModel(session);
      screen = new RecordViewModel(session, run, Background.DIRECT);
      screen.audiogram.frequenciesHz.retainAll(Set.of(1000));
      screen.audiogram.search.set(seed % 2 == 0 ? SearchKind.BRACKET : SearchKind.ADAPTIVE);
      screen.audiogram.start(AnySequenceTest::agree);

      for (int step = 1; step <= STEPS; step++) {
        letSoundsPlay();
        act();
        assertNothingLost();
        if (step % 10 == 0) {
          session.stop();
          DemoVisit.await(run::poll, () -> !session.busy());
          assertNothingLost();
          assertSurfacesAgree();
          screen.audiogram.start(AnySequenceTest::agree);
        }
      }
      assertThat(savedRuns).isNotEmpty();
    }
  }

  private void letSoundsPlay() {
    double until =
        DemoVisit.emulator(session).tally().seconds()
            + (random.nextBoolean() ? random.nextInt(120) : 0);
    DemoVisit.await(
        run::poll, () -> !session.busy() || DemoVisit.emulator(session).tally().seconds() >= until);
  }

  private void act() {
    AudiogramPoint point = screen.audiogram.planned.get().get(random.nextInt(2));
    screen.points.selected.set(point);
    String action =
        List.of(
                "start",
                "start",
                "stop",
                "repeat",
                "skip",
                "confirm",
                "single",
                "overrule",
                "overrule run",
                "merge",
                "exclude",
                "wrong ear")
            .get(random.nextInt(12));
    done.add(action + " " + point.ear());
    DbHl level = new DbHl(10 * (1 + random.nextInt(6)));
    switch (action) {
      case "start" -> screen.audiogram.start(AnySequenceTest::agree);
      case "stop" -> session.stop();
      case "repeat" -> screen.points.repeat(AnySequenceTest::agree);
      case "skip" -> screen.points.skip();
      case "confirm" -> screen.points.confirm(AnySequenceTest::agree);
      case "single" ->
          run.attempt(
              () ->
                  session.start(
                      new RunRequest(
                          new Stimulus.Tone(
                              point.ear(), point.transducer(), point.hz(), level, null),
                          PatientState.AWAKE,
                          false)));
      case "overrule" ->
          session.overrule(
              point, ThresholdRules.of(session.record()).responseAt(level), "Judged by eye");
      case "overrule run" ->
          review(
              point,
              (chosen, edits) ->
                  edits.review(
                      chosen.id(),
                      new RunReview(
                          null,
                          new Overrule(
                              chosen.decision() == Decision.PRESENT
                                  ? Decision.ABSENT
                                  : Decision.PRESENT,
                              "Judged by eye",
                              Instant.now()),
                          chosen.review().mergeGroup())));
      case "exclude" ->
          review(point, (chosen, edits) -> edits.mistakes().exclude(chosen.id(), mistake()));
      case "wrong ear" -> review(point, AnySequenceTest::changeEar);
      default -> review(point, AnySequenceTest::mergeRepeats);
    }
  }

  private void review(AudiogramPoint point, BiConsumer<Run, SessionEdits> edit) {
    double place = random.nextDouble();
    List<Run> runs =
        ThresholdResults.at(session.record(), point).map(ThresholdResult::runs).orElse(List.of());
    if (!runs.isEmpty()) {
      records
          .filing()
          .edit(
              session.record().session().id(),
              null,
              edits -> edit.accept(runs.get((int) (place * runs.size())), edits));
      session.reload();
    }
  }

  private static Mistake mistake() {
    return new Mistake(Mistake.Scope.RUN, "A slip", Instant.now());
  }

  private static void changeEar(Run chosen, SessionEdits edits) {
    // Of a merged run, any repeat may be the one that was moved.
    UUID group = chosen.review().mergeGroup();
    edits.runs().stream()
        .filter(
            one ->
                one.id().equals(chosen.id())
                    || (group != null && group.equals(one.review().mergeGroup())))
        .flatMap(one -> Stream.ofNullable(one.review().wrongEar()))
        .findFirst()
        .ifPresentOrElse(
            edits.mistakes()::restoreEar,
            () -> edits.mistakes().correctEar(chosen.id(), mistake()));
  }

  private static void mergeRepeats(Run chosen, SessionEdits edits) {
    UUID group = UUID.randomUUID();
    ContinuedRuns.counted(edits.runs()).stream()
        .filter(other -> MergedRuns.repeats(chosen, other))
        .forEach(
            other ->
                edits.review(other.id(), new RunReview(null, other.review().overrule(), group)));
  }

  private void assertNothingLost() {
    SessionRecord stored = records.session(session.record().session().id());
    Map<UUID, RunResult> runs =
        stored.runs().stream().collect(Collectors.toMap(Run::id, Run::result));
    assertThat(runs.entrySet().containsAll(savedRuns.entrySet()))
        .as("runs after %s", done)
        .isTrue();
    savedRuns.putAll(runs);
    assertThat(stored.thresholds()).extracting(Threshold::point).containsAll(finished.keySet());
    for (Threshold now : stored.thresholds()) {
      Set<Estimate> seen = finished.computeIfAbsent(now.point(), point -> new HashSet<>());
      List<Estimate> kept =
          Stream.concat(Stream.of(now), now.earlier().stream()).map(Threshold::automatic).toList();
      assertThat(kept).as("%s after %s", now.point(), done).containsAll(seen);
      assertThat(seen.isEmpty() || now.automatic().finished())
          .as("still finished after %s", done)
          .isTrue();
      kept.stream().filter(Estimate::finished).forEach(seen::add);
    }
  }

  private void assertSurfacesAgree() throws IOException {
    run.poll();
    SessionRecord stored = records.session(session.record().session().id());
    List<CSVRecord> csv;
    try (Reader text = Files.newBufferedReader(export(ResultExport.Format.CSV))) {
      csv = CSVFormat.RFC4180.builder().setHeader().get().parse(text).getRecords();
    }
    JsonNode fhir = new ObjectMapper().readTree(export(ResultExport.Format.FHIR).toFile());
    String pdf;
    try (PDDocument report =
        Loader.loadPDF(
            Base64.getDecoder()
                .decode(fhir.findValue("presentedForm").findValue("data").asText()))) {
      pdf = new PDFTextStripper().getText(report).replaceAll("[\\s\u00a0]+", " ");
    }
    for (PointRow row : screen.points.rows.get()) {
      String ear = row.point().ear().name().toLowerCase(Locale.ROOT);
      Optional<CSVRecord> line = rows(csv, "threshold", ear).findFirst();
      assertThat(line.isPresent())
          .as("%s after %s", row.name(), done)
          .isEqualTo(row.result() != null);
      if (line.isPresent()) {
        String shown =
            (row.response() + " " + row.threshold() + " " + row.evidence())
                .replace('\u00a0', ' ')
                .strip();
        assertThat(pdf.replace(", masked", "")).as("the PDF after %s", done).contains(shown);
        assertExportsSay(row, line.get(), observation(fhir, ear));
        assertRunsBearOut(line.get(), rows(csv, "run", ear).toList(), stored);
      }
    }
  }

  private void assertExportsSay(PointRow row, CSVRecord csv, JsonNode fhir) {
    String number = row.threshold().replace('−', '-').replaceFirst("^[^-\\d]*(-?\\d+)?.*$", "$1");
    boolean conflict = row.threshold().contains("‡");
    assertThat(
            List.of(csv.get("threshold_db_ehl"), fhir.path("valueQuantity").path("value").asText()))
        .as("after %s", done)
        .containsOnly(number);
    assertThat(csv.get("threshold_status").replace('_', ' ')).isEqualToIgnoringCase(row.evidence());
    assertThat(fhir.path("component").path(0).path("valueCodeableConcept").path("text").asText())
        .isEqualTo(row.evidence());
    assertThat(fhir.path("valueQuantity").has("comparator"))
        .isEqualTo(row.evidence().equals("At most"));
    assertThat(
            List.of(
                !csv.get("conflict").isEmpty(),
                fhir.path("note").toString().contains("nobody has settled")))
        .containsOnly(conflict);
  }

  /** The rules of evidence, worked from the exported runs alone. */
  private void assertRunsBearOut(CSVRecord threshold, List<CSVRecord> runs, SessionRecord stored) {
    boolean merged = stored.runs().stream().anyMatch(one -> one.review().mergeGroup() != null);
    if (threshold.get("threshold_db_ehl").isEmpty()
        || !threshold.get("overrule_reason").isEmpty()
        || !threshold.get("conflict").isEmpty()) {
      return;
    }
    double ehl = Double.parseDouble(threshold.get("threshold_db_ehl"));
    double level = Double.parseDouble(threshold.get("level_db_hl"));
    List<Double> present = levels(runs, "present");
    List<Double> absent = levels(runs, "absent");
    assertThat(present).as("after %s", done).contains(level);
    assertThat(level - ehl).isBetween(0.0, 15.0);
    if (!merged) {
      assertThat(absent)
          .as("after %s", done)
          .allMatch(
              db ->
                  db < level
                      || Collections.frequency(present, db) > Collections.frequency(absent, db));
    }
    if (threshold.get("threshold_status").equals("confirmed")) {
      assertThat(Collections.frequency(present, level)).isGreaterThan(1);
      assertThat(level <= 0 || absent.stream().anyMatch(db -> db < level && db >= level - 10))
          .isTrue();
    }
  }

  private static List<Double> levels(List<CSVRecord> runs, String outcome) {
    return runs.stream()
        .filter(one -> one.get("outcome").equals(outcome) && one.get("carried_on").equals("false"))
        .map(one -> Double.valueOf(one.get("level_db_hl")))
        .toList();
  }

  private static Stream<CSVRecord> rows(List<CSVRecord> csv, String kind, String ear) {
    return csv.stream().filter(row -> row.get("kind").equals(kind) && row.get("ear").equals(ear));
  }

  private static JsonNode observation(JsonNode fhir, String ear) {
    return fhir.findValues("resource").stream()
        .filter(one -> one.path("code").path("text").asText().contains(ear + " ear"))
        .findFirst()
        .orElseThrow();
  }

  private Path export(ResultExport.Format format) throws IOException {
    Path file = folder.resolve("results." + format.extension());
    new ResultExport(records).session(session.record().session().id(), format, file);
    return file;
  }

  private static void agree(String question, Runnable yes) {
    yes.run();
  }
}
