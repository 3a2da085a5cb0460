package org.hearken.acquisition.formats.edf;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.Gap;
import org.hearken.acquisition.files.VoltageUnit;
import org.hearken.acquisition.formats.parsing.EventList;
import org.hearken.acquisition.formats.parsing.Limit;

/** Gathers events from a trigger channel: one each time that it changes to a code other than 0. */
final class EdfTriggers {
  private static final int UPPER_BYTE = 0xFF00;

  /** Fewer changes than this say nothing of what kind of channel it is. */
  private static final int TELLING_CHANGES = 1000;

  private final EdfSignal signal;
  private final double rateHz;
  private final boolean bioSemi;
  private long[] positions = new long[16];
  private int[] values = new int[16];
  private int changes;
  private long sample;
  private boolean waveform;

  EdfTriggers(EdfSignal signal, double recordSeconds) {
    this.signal = signal;
    rateHz = signal.samples() / recordSeconds;
    bioSemi = signal.width() == 3 && signal.label().equalsIgnoreCase("Status");
  }

  void scan(int[] digital, int count) throws BadRecordingException {
    for (int i = 0; i < count && !waveform; i++, sample++) {
      // Bits 16 and up of Status are the device's state.
      int value = bioSemi ? digital[i] & 0xFFFF : digital[i];
      if (changes == 0 || value != values[changes - 1]) {
        keep(value);
      }
    }
  }

  private void keep(int value) throws BadRecordingException {
    waveform = changes > TELLING_CHANGES && changes > sample / 2;
    // A pulse is two changes.
    Limit.EVENTS.check(changes / 2);
    if (changes == values.length) {
      positions = Arrays.copyOf(positions, 2 * changes);
      values = Arrays.copyOf(values, 2 * changes);
    }
    positions[changes] = sample;
    values[changes++] = value;
  }

  /** Whatever its name, a channel that changes with most samples holds no codes. */
  boolean waveform() {
    return waveform;
  }

  /** Timed as annotations are: with the gaps counted in. */
  void addTo(EventList events, List<Gap> gaps, Consumer<String> warnings)
      throws BadRecordingException {
    IntToLongFunction code = coding(warnings);
    double missing = 0;
    int next = 0;
    for (int i = 1; i < changes; i++) {
      double seconds = positions[i] / rateHz;
      while (next < gaps.size()
          && seconds + missing > gaps.get(next).fromSeconds() - 0.5 / rateHz) {
        missing += gaps.get(next++).seconds();
      }
      long now = code.applyAsLong(values[i]);
      if (now != 0 && now != code.applyAsLong(values[i - 1])) {
        events.add(seconds + missing, 0, Long.toString(now));
      }
    }
  }

  private IntToLongFunction coding(Consumer<String> warnings) {
    int[] seen = Arrays.stream(values, 0, changes).distinct().toArray();
    if (!bioSemi && scalesToCodes(seen)) {
      return value -> Math.round(signal.physical(value));
    }
    int[] upper = Arrays.stream(seen).map(v -> v & UPPER_BYTE).filter(v -> v != 0).toArray();
    if (upper.length > 0 && Arrays.stream(upper).allMatch(v -> v == UPPER_BYTE)) {
      warnings.accept(
          "The upper byte of \"%s\" is all ones, as unconnected inputs are; it was ignored."
              .formatted(signal.label()));
      return value -> value & 0xFF;
    }
    return value -> value & 0xFFFF;
  }

  /**
   * Some writers scale codes like any signal; others store them bare under the EEG's range. Scaled
   * codes come out as whole numbers, and no two alike.
   */
  private boolean scalesToCodes(int[] seen) {
    double step = Math.abs(signal.physical(1) - signal.physical(0));
    boolean bare =
        Math.abs(step - 1) > 1e-3
            && VoltageUnit.named(signal.unit()).isPresent()
            && Arrays.stream(seen).allMatch(v -> v >= 0 && v <= 0xFF);
    double[] scaled = Arrays.stream(seen).mapToDouble(signal::physical).toArray();
    boolean whole = Arrays.stream(scaled).allMatch(x -> Math.abs(x - Math.rint(x)) <= 1.01 * step);
    boolean apart = Arrays.stream(scaled).mapToLong(Math::round).distinct().count() == seen.length;
    // Bare codes rest at 0 and are never negative.
    boolean negative = signal.width() == 2 && Arrays.stream(seen).anyMatch(v -> v < 0);
    return signal.calibrated() && !bare && ((whole && apart) || negative);
  }
}
