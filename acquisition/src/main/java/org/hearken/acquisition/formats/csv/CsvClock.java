package org.hearken.acquisition.formats.csv;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.Question;
import org.hearken.acquisition.formats.parsing.Limit;

/**
 * Works out the sampling rate and the gaps from a time column. The times themselves place no
 * sample: they are rounded, or stamped on arrival, while the amplifier's clock is even.
 */
final class CsvClock {
  private record Step(long row, double size) {}

  static final Pattern TIME_OF_DAY =
      Pattern.compile("(?:.*[ T])?(\\d\\d?):(\\d\\d):(\\d\\d(?:[.,]\\d+)?)(?:Z|[+-][\\d:]+)?");
  private static final int STEPS_KEPT = 20_000;
  private static final double SLOWEST_HZ = 50;
  private static final double DAY_SECONDS = 86_400;

  /** Stamps taken on arrival wander by about this much with nothing lost. */
  private static final double WANDER_SECONDS = 0.1;

  private final CsvColumn column;
  private final Queue<Step> largest = new PriorityQueue<>(Comparator.comparingDouble(Step::size));
  private Step smallest = new Step(0, Double.POSITIVE_INFINITY);
  private long smallestLine;
  private boolean timeOfDay;
  private double span;
  private double last;
  private long rows;

  CsvClock(CsvColumn column) {
    this.column = column;
  }

  void add(String cell, CsvNumbers numbers, long line) throws BadRecordingException {
    double time = numbers.parse(cell);
    if (!Double.isFinite(time)) {
      time = secondsOfDay(cell, numbers);
      if (Double.isNaN(time)) {
        throw unusable("has \"" + cell + "\" on line " + line + ", which is no time");
      }
      timeOfDay = true;
    }
    if (rows > 0) {
      double size = timeOfDay ? Math.IEEEremainder(time - last, DAY_SECONDS) : time - last;
      span += size;
      if (size < smallest.size()) {
        smallest = new Step(rows, size);
        smallestLine = line;
      }
      if (largest.size() < STEPS_KEPT || size > largest.element().size()) {
        largest.add(new Step(rows, size));
      }
      if (largest.size() > STEPS_KEPT) {
        largest.remove();
      }
    }
    last = time;
    rows++;
  }

  /** NaN if the cell ends in no time of day. */
  static double secondsOfDay(String cell, CsvNumbers numbers) {
    Matcher parts = TIME_OF_DAY.matcher(cell);
    return parts.matches()
        ? 3600 * numbers.parse(parts.group(1))
            + 60 * numbers.parse(parts.group(2))
            + numbers.parse(parts.group(3))
        : Double.NaN;
  }

  RowTiming timing(Consumer<String> warnings) throws BadRecordingException {
    List<Step> steps =
        largest.stream().sorted(Comparator.comparingDouble(Step::size).reversed()).toList();
    if (steps.isEmpty() || steps.get(0).size() <= 0) {
      throw unusable("does not advance");
    }
    // Rows may be stamped a packet at a time, so a gap is a step well beyond the usual long one.
    double usual = steps.get((int) Math.min(steps.size() - 1, rows / 300 + 1)).size();
    // Where the times are even, one missing row shows.
    double allowed = (smallest.size() > 0.7 * usual ? 1.5 : 3) * usual;
    double typical = meanStep(steps, usual > 0 ? allowed : Double.POSITIVE_INFINITY);
    double unitSeconds = unitSeconds(typical, warnings);
    if (smallest.size() < -Math.max(allowed, 5 * WANDER_SECONDS / unitSeconds) || span <= 0) {
      throw unusable("goes backwards on line " + smallestLine);
    }
    if (usual <= 0) {
      throw unusable("is too coarse to give the sampling rate");
    }
    double limit = smallest.size() < 0 ? allowed + WANDER_SECONDS / unitSeconds : allowed;
    double period = meanStep(steps, limit);
    double rateHz = 1 / (period * unitSeconds);
    if (!(rateHz > 0 && rateHz <= Limit.RATE_HZ.most())) {
      throw unusable("gives no possible sampling rate");
    }
    return new RowTiming(
        Math.abs(rateHz - Math.rint(rateHz)) < 0.002 * rateHz ? Math.rint(rateHz) : rateHz,
        steps.stream()
            .filter(step -> step.size() > limit)
            .sorted(Comparator.comparingLong(Step::row))
            .map(step -> new RowTiming.Jump(step.row(), (step.size() - period) * unitSeconds))
            .toList());
  }

  private double meanStep(List<Step> steps, double limit) {
    double[] over = steps.stream().mapToDouble(Step::size).filter(size -> size > limit).toArray();
    return (span - Arrays.stream(over).sum()) / (rows - 1 - over.length);
  }

  private double unitSeconds(double step, Consumer<String> warnings) throws BadRecordingException {
    String unit = column.unit().toLowerCase(Locale.ROOT);
    if (timeOfDay || unit.matches("s|sec(ond)?s?")) {
      return 1;
    }
    if (unit.matches("ms(ec)?|millisec.*")) {
      return 1e-3;
    }
    if (unit.matches("[uµμ]s|microsec.*")) {
      return 1e-6;
    }
    if (unit.equals("ns")) {
      return 1e-9;
    }
    if (!unit.isEmpty() || step > 1000 / SLOWEST_HZ) {
      throw unusable("is in neither seconds nor milliseconds");
    }
    if (step <= 1 / SLOWEST_HZ) {
      return 1;
    }
    warnings.accept(
        "Column \"%s\" names no unit and was read as milliseconds (%s Hz); --rate overrides it."
            .formatted(column.name(), Math.round(1000 / step)));
    return 1e-3;
  }

  private BadRecordingException unusable(String why) {
    return new BadRecordingException(
        Question.RATE,
        "the time column \"" + column.name() + "\" " + why + "; give --rate to ignore it");
  }
}
