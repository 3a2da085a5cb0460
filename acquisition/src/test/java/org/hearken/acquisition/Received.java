package org.hearken.acquisition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.hearken.acquisition.devices.EmulatedDevice;
import org.hearken.acquisition.link.Readings;
import org.jspecify.annotations.Nullable;

/** Keeps all that a driver gives, and notes any call that breaks the sink's rules. */
public final class Received implements FrameSink {
  public record Span(long first, long frames) {}

  public final List<Span> gaps = new CopyOnWriteArrayList<>();
  public final List<String> events = new CopyOnWriteArrayList<>();
  public final List<String> breaches = new CopyOnWriteArrayList<>();

  private volatile @Nullable Montage montage;
  private int[][] rows = new int[0][];
  private volatile int frames;
  private volatile boolean ended;
  private volatile boolean sealed;

  /** The test's own timeout ends a wait that is in vain. */
  public static void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(2);
    }
  }

  @Override
  public synchronized void begin(Montage given) {
    require(montage == null && !sealed, "begun twice, or after the end");
    montage = given;
    rows = new int[given.leads().size()][0];
  }

  @Override
  public synchronized void accept(int[][] counts, int more) {
    require(montage != null && !ended && !sealed, "frames before the beginning or after the end");
    require(counts.length == rows.length && more > 0, "not a row for each lead");
    for (int lead = 0; lead < rows.length; lead++) {
      if (rows[lead].length < frames + more) {
        rows[lead] = Arrays.copyOf(rows[lead], 2 * (frames + more));
      }
      System.arraycopy(counts[lead], 0, rows[lead], frames, more);
    }
    frames += more;
  }

  @Override
  public synchronized void gap(long first, long length) {
    require(montage != null && !sealed && first >= frames && length >= 0, "a gap after its frames");
    gaps.add(new Span(first, length));
  }

  @Override
  public void event(long frame, long length, String label) {
    events.add(frame + " " + label);
  }

  @Override
  public void ended() {
    ended = true;
  }

  /** From now on any call is a breach. */
  public void seal() {
    sealed = true;
  }

  public boolean hasEnded() {
    return ended;
  }

  public Montage montage() {
    return Objects.requireNonNull(montage);
  }

  public int frames() {
    return frames;
  }

  public synchronized int[] row(int lead) {
    return Arrays.copyOf(rows[lead], frames);
  }

  /** Outside the gaps, every count must be the one that was read, {@code offset} frames later. */
  public synchronized void assertHolds(Readings readings, long offset) {
    BitSet standIns = new BitSet();
    gaps.forEach(gap -> standIns.set((int) gap.first(), (int) (gap.first() + gap.frames())));
    assertThat(standIns.cardinality()).as("stand-ins").isLessThan(frames);
    for (int lead = 0; lead < rows.length; lead++) {
      for (int n = standIns.nextClearBit(0); n < frames; n = standIns.nextClearBit(n + 1)) {
        if (rows[lead][n] != readings.counts(lead, n + offset)) {
          assertThat(rows[lead][n])
              .as("lead %d, frame %d", lead, n)
              .isEqualTo(readings.counts(lead, n + offset));
        }
      }
    }
    assertThat(breaches).isEmpty();
  }

  /** Counts that fill so many bits, and differ from channel to channel and frame to frame. */
  public static Readings scrambled(int bits) {
    return EmulatedDevice.scrambled(bits);
  }

  private void require(boolean kept, String breach) {
    if (!kept) {
      breaches.add(breach);
    }
  }
}
