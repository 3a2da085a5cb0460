package org.hearken.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hearken.analysis.Additions.Shape;
import org.hearken.analysis.maths.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The guided detector on real EEG. Prints the figures of docs/validation.md at a larger size. */
class GuidedRestingEegTest {
  private static final int SIZE = Integer.getInteger("hearken.studySize", 1);
  private static final AnalysisSettings HOTELLING = Signals.ADULT.withLooks(10, 120);
  private static final AnalysisSettings GUIDED = HOTELLING.withDetector(DetectorKind.GUIDED);

  private final Random random = new Random(Long.getLong("hearken.studySeed", 11));

  @ParameterizedTest
  @CsvSource({"ADULT, false", "ADULT, true", "INFANT, false", "INFANT, true"})
  void falseDetectionsStayWithinTheRate(AgeGroup age, boolean restless) throws IOException {
    AnalysisSettings guided =
        AnalysisSettings.standard(age)
            .withDetector(DetectorKind.GUIDED)
            .withNoiseWeighting(age == AgeGroup.INFANT);
    List<Tally> tallies =
        Stream.of(guided.withLooks(10, 120), guided, guided.withLooks(10, 120).withFalseRate(0.003))
            .map(Tally::new)
            .toList();
    for (double[] person : runs(Integer.getInteger("hearken.nullRunsPerPerson", 10))) {
      List<SweepOutcome> outcomes = record(age, person, ms -> 0, restless);
      tallies.forEach(tally -> tally.add(outcomes));
    }
    tallies.forEach(tally -> tally.print(restless ? "No response, restless" : "No response"));
    tallies.forEach(tally -> assertThat(tally.presentShare()).isLessThan(tally.mostFalseShare()));
  }

  @ParameterizedTest
  @CsvSource({
    "ADULT, 3, 0.85",
    "ADULT, 5, 0.65",
    "ADULT, 8, 0.65",
    "INFANT, 5, 0.85",
    "INFANT, 8, 0.8"
  })
  void needsFewerSweepsThanHotelling(AgeGroup age, double uv, double mostShare) throws IOException {
    AnalysisSettings settings = AnalysisSettings.standard(age).withLooks(10, 120);
    Tally hotelling = new Tally(settings);
    Tally guided = new Tally(settings.withDetector(DetectorKind.GUIDED));
    for (double[] person : runs(5 * SIZE)) {
      List<SweepOutcome> outcomes =
          record(age, person, Shape.valueOf(age.name()).draw(random, uv), false);
      hotelling.add(outcomes);
      guided.add(outcomes);
    }
    hotelling.print(uv + " uV");
    guided.print(uv + " uV");
    assertThat(guided.meanSweeps() / hotelling.meanSweeps()).isLessThan(mostShare);
  }

  @ParameterizedTest
  @EnumSource(names = {"INVERTED", "LATE", "ARBITRARY"})
  void findsTenMicrovoltsOfAnyShape(Shape shape) throws IOException {
    Tally guided = new Tally(GUIDED);
    for (double[] person : runs(2 * SIZE)) {
      guided.add(record(AgeGroup.ADULT, person, shape.draw(random, 10), false));
    }
    guided.print("10 uV " + shape);
    assertThat(guided.presentShare()).isGreaterThanOrEqualTo(0.9);
  }

  /** The loud run is of 12 µV and 40 sweeps; the quiet one's response comes up to 25 ms later. */
  @ParameterizedTest
  @CsvSource({"ADULT, 0", "ADULT, 5", "ADULT, 8", "INVERTED, 5"})
  void knownResponseSavesSweepsAndInventsNone(Shape shape, double uv) throws IOException {
    Tally hotelling = new Tally(HOTELLING);
    Tally unlearned = new Tally(GUIDED);
    Tally learned = new Tally(GUIDED);
    int each = uv == 0 ? Integer.getInteger("hearken.nullRunsPerPerson", 3 * SIZE) : 3 * SIZE;
    for (double[] person : runs(each)) {
      DoubleUnaryOperator wave = shape.draw(random, 1);
      // The two runs share no EEG.
      int split = 52 * RestingEeg.RATE_HZ;
      double[] early = Arrays.copyOf(person, split);
      double[] late = Arrays.copyOfRange(person, split, person.length);
      RunResult loud =
          Signals.result(
              GUIDED.withLooks(0, 0),
              record(AgeGroup.ADULT, early, wave.andThen(v -> 12 * v), false));
      double delayMs = random.nextDouble(25);
      List<SweepOutcome> quiet =
          record(AgeGroup.ADULT, late, ms -> uv * wave.applyAsDouble(ms - delayMs), false);
      hotelling.add(quiet);
      unlearned.add(quiet);
      learned.add(quiet, List.of(loud));
    }
    hotelling.print("Unlearned " + shape + " " + uv + " uV");
    unlearned.print("Unlearned " + shape + " " + uv + " uV");
    learned.print("Learned " + shape + " " + uv + " uV");
    if (uv == 0) {
      assertThat(learned.presentShare()).isLessThan(learned.mostFalseShare());
    } else {
      assertThat(learned.meanSweeps()).isLessThan(unlearned.meanSweeps());
    }
  }

  @Test
  void weightingQuietensARestlessAverage() throws IOException {
    List<Tally> tallies =
        Stream.of(Signals.ADULT, HOTELLING, GUIDED)
            .flatMap(settings -> Stream.of(settings, settings.withNoiseWeighting(true)))
            .map(Tally::new)
            .toList();
    for (double[] person : runs(2 * SIZE)) {
      List<SweepOutcome> outcomes =
          record(AgeGroup.ADULT, person, Shape.ADULT.draw(random, 5), true);
      tallies.forEach(tally -> tally.add(outcomes));
    }
    tallies.forEach(tally -> tally.print("5 uV, restless"));
    assertThat(tallies.get(1).meanNoiseUv()).isLessThan(0.95 * tallies.get(0).meanNoiseUv());
  }

  @ParameterizedTest
  @CsvSource({"ADULT, 0", "ADULT, 6", "INFANT, 0", "INFANT, 6"})
  void scoreIsStandardNormalAboutItsResponse(AgeGroup age, double uv) throws IOException {
    DoubleUnaryOperator wave =
        age == AgeGroup.ADULT
            ? ms -> uv / 2 * (Signals.bump(ms, 210, 29) - Signals.bump(ms, 125, 21))
            : ms -> uv * (Signals.bump(ms, 220, 50) - 0.2 * Signals.bump(ms, 410, 60));
    List<TemplateScore> scores = new ArrayList<>();
    for (double[] person : runs(5)) {
      for (SweepOutcome outcome : record(age, person, wave, false)) {
        if (outcome instanceof Sweep sweep) {
          scores.add(sweep.score(20));
        }
      }
    }
    double[] errors = scores.stream().mapToDouble(s -> s.z() - uv * s.zPerUv()).toArray();
    double mean = Arrays.stream(errors).average().orElseThrow();
    double rms = Math.sqrt(Vectors.dot(errors, errors) / errors.length);
    System.out.printf(
        Locale.ROOT,
        "Score | %s, %s uV: error %.3f, RMS %.3f, z per uV %.3f%n",
        age,
        uv,
        mean,
        rms,
        scores.stream().mapToDouble(TemplateScore::zPerUv).average().orElseThrow());
    assertThat(mean).isCloseTo(0, within(0.06));
    assertThat(rms).isCloseTo(1, within(0.1));
  }

  private static List<double[]> runs(int perPerson) throws IOException {
    return Collections.nCopies(perPerson, RestingEeg.people()).stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<SweepOutcome> record(
      AgeGroup age, double[] person, DoubleUnaryOperator wave, boolean restless) {
    double[] uv = person.clone();
    double[] onsets = RestingEeg.onsets(random, uv);
    Additions.responses(uv, onsets, wave, random);
    if (restless) {
      Additions.restlessness(uv, random);
    }
    List<SweepOutcome> outcomes = new ArrayList<>();
    Signals.play(
        new SweepStream(
            RestingEeg.RATE_HZ,
            AnalysisSettings.standard(age),
            -Signals.NO_RAIL,
            Signals.NO_RAIL,
            outcomes::add),
        uv,
        onsets);
    return outcomes;
  }
}
