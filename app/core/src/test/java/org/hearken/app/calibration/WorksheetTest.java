package org.hearken.app.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.hearken.stimulus.Ear.BOTH;
import static org.hearken.stimulus.Ear.LEFT;
import static org.hearken.stimulus.Ear.RIGHT;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hearken.app.calibration.Doubt.Ground;
import org.hearken.app.calibration.Worksheet.KeepRefusal;
import org.hearken.app.calibration.Worksheet.State;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.Coupler;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class WorksheetTest {
  private static final DbFs LEVEL = new DbFs(-30);
  private static final LocalDate DAY = LocalDate.of(2024, 6, 1);
  private static final Cell RIGHT_1K = new Cell.Tone(RIGHT, 1000);
  private static final Cell LEFT_1K = new Cell.Tone(LEFT, 1000);

  private Worksheet sheet = new Worksheet(Coupler.ER3A_2CC, LEVEL, null);

  @Test
  void aReadingIsTakenOnlyForASoundThatWasPlayedAtTheSheetsLevel() {
    assertThat(sheet.enter(RIGHT_1K, new DbSpl(73))).isFalse();
    sheet.played(LEFT_1K, LEVEL);
    sheet.played(RIGHT_1K, new DbFs(-20));
    assertThat(sheet.enter(RIGHT_1K, new DbSpl(73))).isFalse();
    assertThat(sheet.readings().cells()).isEmpty();
    assertNotSaved(Coupler.ER3A_2CC);
  }

  @Test
  void theSameNumberAgainIsNoSecondMeasurement() {
    measure(RIGHT_1K, 37);
    assertThat(sheet.doubt(RIGHT_1K).orElseThrow().ground()).isEqualTo(Ground.RANGE);
    sheet.enter(RIGHT_1K, null);
    sheet.enter(RIGHT_1K, new DbSpl(37));
    assertThat(sheet.state(RIGHT_1K)).isEqualTo(State.NEEDS_SECOND);
    assertNotSaved(Coupler.ER3A_2CC);

    assertThat(sheet.levelFor(RIGHT_1K)).isEqualTo(new DbFs(-36));
    sheet.played(RIGHT_1K, new DbFs(-36));
    assertNotSaved(Coupler.ER3A_2CC);
    for (double second : new double[] {37, 67}) {
      sheet.enter(RIGHT_1K, new DbSpl(second));
      assertThat(sheet.state(RIGHT_1K)).isEqualTo(State.DISAGREES);
      assertNotSaved(Coupler.ER3A_2CC);
    }

    measure(RIGHT_1K, 73);
    measure(RIGHT_1K, 67.5);
    assertThat(sheet.calibration(DAY, "Tester", false).readings())
        .containsExactly(new Calibration.Reading(RIGHT, 1000, LEVEL, new DbSpl(73)));
  }

  @ParameterizedTest
  @CsvSource({
    "78, 69, NEEDS_SECOND, OTHER_EAR",
    "78, 73, ACCEPTED, ",
    "78, 87, QUESTIONED, OTHER_EAR",
    "108, 108, QUESTIONED, RANGE",
    "54, 54, NEEDS_SECOND, RANGE"
  })
  void onlyAReadingThatWouldMakeSoundsLouderMustBeMeasuredAgain(
      double left, double right, State state, @Nullable Ground ground) {
    measure(LEFT_1K, left);
    measure(RIGHT_1K, right);
    assertThat(sheet.state(RIGHT_1K)).isEqualTo(state);
    assertThat(sheet.doubt(RIGHT_1K).map(Doubt::ground).orElse(null)).isEqualTo(ground);
  }

  @Test
  void aSlipInBothEarsShowsAgainstItsNeighboursWhichAreNotBlamed() {
    Map<Integer, Double> meter = Map.of(250, 86.0, 500, 86.0, 1000, 68.0, 2000, 85.0, 6000, 70.0);
    for (Ear ear : Ear.SIDES) {
      meter.forEach((hz, db) -> measure(new Cell.Tone(ear, hz), db));
    }
    assertThat(sheet.doubts())
        .containsExactlyInAnyOrder(
            new Doubt(RIGHT_1K, Ground.NEIGHBOUR, -18), new Doubt(LEFT_1K, Ground.NEIGHBOUR, -18));
  }

  @Test
  void theLastCalibrationIsComparedAcrossLevelsAndCouplers() {
    Calibration last = stored(Coupler.ER3A_2CC, cell -> 80);
    sheet = new Worksheet(Coupler.ER3A_2CC, new DbFs(-40), last);
    measure(RIGHT_1K, 70);
    assertThat(sheet.doubts()).isEmpty();
    // The ear simulator shows 5.5 dB more for the same sound, so an unchanged number is a fall.
    sheet = new Worksheet(Coupler.ER3A_IEC711, LEVEL, last);
    measure(RIGHT_1K, 80);
    assertThat(sheet.doubts()).containsExactly(new Doubt(RIGHT_1K, Ground.LAST_CALIBRATION, -5.5));
    assertThat(sheet.whyNotKeepOthers()).contains(KeepRefusal.OTHER_COUPLER);
  }

  @Test
  void oldReadingsAreNotKeptOnceTheOutputHasRisenButASlipCanBePutRight() {
    sheet = new Worksheet(Coupler.ER3A_2CC, LEVEL, stored(Coupler.ER3A_2CC, cell -> 73));
    measure(RIGHT_1K, 77);
    sheet.finish(cells(Coupler.ER3A_2CC));
    assertThat(sheet.whyNotKeepOthers()).contains(KeepRefusal.OUTPUT_ROSE);
    assertThatIllegalStateException().isThrownBy(() -> sheet.calibration(DAY, "Tester", true));

    Calibration slipped = stored(Coupler.ER3A_2CC, cell -> cell.equals(RIGHT_1K) ? 37 : 73);
    assertThat(Plausibility.suspects(slipped)).containsExactly(RIGHT_1K);
    sheet = new Worksheet(Coupler.ER3A_2CC, LEVEL, slipped);
    measure(RIGHT_1K, 73);
    sheet.finish(cells(Coupler.ER3A_2CC));
    Calibration mended = sheet.calibration(DAY.plusDays(9), "Tester", true);
    assertThat(mended.readings()).hasSize(14);
    assertThat(mended.date()).isEqualTo(DAY);
    assertThat(Plausibility.suspects(mended)).isEmpty();
  }

  @Test
  void aFirstCalibrationOfEarphonesThatIsRightCostsOneMoreMeasurement() {
    cells(Coupler.ER3A_2CC).forEach(cell -> measure(cell, 73));
    assertThat(sheet.doubts()).isEmpty();
    assertThat(remeasureUntilSettled(Coupler.ER3A_2CC, cell -> 73)).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource(Coupler.class)
  void aFirstCalibrationWithEveryCellMistypedAlikeIsPutRight(Coupler coupler) {
    sheet = new Worksheet(coupler, LEVEL, null);
    cells(coupler).forEach(cell -> measure(cell, 78));
    assertNotSaved(coupler);
    remeasureUntilSettled(coupler, cell -> 87);
    assertNoneTooLoud(coupler, cell -> 87);
  }

  /** Two swapped digits make at least 9 dB. */
  @ParameterizedTest
  @EnumSource(Coupler.class)
  void noSingleSlipThatMakesSoundsLouderIsSaved(Coupler coupler) {
    Random random = new Random(coupler.name().hashCode());
    List<Cell> cells = cells(coupler);
    for (int trial = 0; trial < 40; trial++) {
      double usual = 70 + random.nextInt(20);
      Map<Cell, Double> meter =
          cells.stream().collect(Collectors.toMap(cell -> cell, cell -> usual + random.nextInt(4)));
      sheet = new Worksheet(coupler, LEVEL, trial % 2 == 0 ? null : stored(coupler, meter::get));
      Cell slip = cells.get(random.nextInt(cells.size()));
      int slipDb = 9 * (1 + random.nextInt(4));
      cells.forEach(cell -> measure(cell, meter.get(cell) - (cell.equals(slip) ? slipDb : 0)));
      remeasureUntilSettled(coupler, meter::get);
      assertNoneTooLoud(coupler, meter::get);
    }
  }

  /** Reads the meter rightly for whatever the sheet asks, and counts the sounds that it took. */
  private int remeasureUntilSettled(Coupler coupler, ToDoubleFunction<Cell> meterAtLevel) {
    sheet.finish(cells(coupler));
    for (int sounds = 0; sounds < 100; sounds++) {
      List<Cell> asked =
          cells(coupler).stream().filter(c -> sheet.state(c).blocksSaving()).toList();
      if (asked.isEmpty()) {
        return sounds;
      }
      Cell cell = asked.get(0);
      measure(cell, meterAtLevel.applyAsDouble(cell) + sheet.levelFor(cell).value() + 30);
    }
    throw new AssertionError("The sheet never settles");
  }

  private void assertNoneTooLoud(Coupler coupler, ToDoubleFunction<Cell> meter) {
    MeterReadings saved = MeterReadings.of(sheet.calibration(DAY, "Tester", false));
    assertThat(cells(coupler))
        .allSatisfy(
            cell -> assertThat(saved.outputDb(cell)).contains(meter.applyAsDouble(cell) + 30));
  }

  private void assertNotSaved(Coupler coupler) {
    sheet.finish(cells(coupler));
    assertThatIllegalStateException().isThrownBy(() -> sheet.calibration(DAY, "Tester", false));
  }

  private void measure(Cell cell, double shown) {
    sheet.played(cell, sheet.levelFor(cell));
    assertThat(sheet.enter(cell, new DbSpl(shown))).isTrue();
  }

  private static Calibration stored(Coupler coupler, ToDoubleFunction<Cell> meter) {
    return new MeterReadings(
            coupler,
            cells(coupler).stream()
                .collect(
                    Collectors.toMap(
                        cell -> cell,
                        cell -> new MeterReading(LEVEL, new DbSpl(meter.applyAsDouble(cell))))))
        .calibration(DAY, "Tester");
  }

  private static List<Cell> cells(Coupler coupler) {
    boolean field = coupler == Coupler.FREE_FIELD;
    List<Cell> cells = new ArrayList<>();
    for (Ear ear : field ? List.of(BOTH) : Ear.SIDES) {
      List.of(250, 500, 1000, 2000, 3000, 4000, 6000)
          .forEach(hz -> cells.add(new Cell.Tone(ear, hz)));
    }
    if (field) {
      List.of("/m/", "/g/", "/t/", "/s/").forEach(sound -> cells.add(new Cell.Speech(sound)));
    }
    return cells;
  }
}
