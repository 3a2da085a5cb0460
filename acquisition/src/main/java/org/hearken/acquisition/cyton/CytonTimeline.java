package org.hearken.acquisition.cyton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives each packet its frame, by its counter. Arrival times are lumpy, so they are asked only what
 * the counter cannot say: how often it wrapped in a long silence, and how long a restart took.
 */
final class CytonTimeline {
  private static final long FRAME_NANOS = 1_000_000_000 / CytonWire.RATE_HZ;
  private static final int WRAP = 256;

  /** A shorter silence cannot hide a whole turn of the counter. */
  private static final long SILENCE_NANOS = 900_000_000;

  /** Packets that were only held up have all come this long after a silence ends. */
  private static final long CATCH_UP_NANOS = 600_000_000;

  /** Takes each packet, with the number of frames that are missing before it. */
  @FunctionalInterface
  interface Placed {
    void accept(CytonPacket packet, int missing, boolean restarted);
  }

  private final Placed placed;
  private final List<CytonPacket> held = new ArrayList<>();
  private @Nullable CytonPacket last;

  CytonTimeline(Placed placed) {
    this.placed = placed;
  }

  void accept(CytonPacket packet) {
    if (!held.isEmpty() && packet.stream() != held.get(0).stream()) {
      flush();
    }
    if (last == null) {
      place(packet, 0, false);
    } else if (packet.stream() != last.stream()) {
      place(packet, (int) Math.max(1, (packet.nanos() - last.nanos()) / FRAME_NANOS), true);
    } else if (held.isEmpty() && packet.nanos() - last.nanos() < SILENCE_NANOS) {
      place(packet, CytonFramer.step(last.counter(), packet.counter()) - 1, false);
    } else {
      held.add(packet);
      if (packet.nanos() - held.get(0).nanos() > CATCH_UP_NANOS) {
        flush();
      }
    }
  }

  /** Places what is being held, since no more is coming to judge it by. */
  void flush() {
    CytonPacket before = last;
    if (before == null || held.isEmpty()) {
      return;
    }
    int[] steps = new int[held.size()];
    Arrays.setAll(
        steps,
        i ->
            CytonFramer.step((i == 0 ? before : held.get(i - 1)).counter(), held.get(i).counter()));
    // The packet that was least late tells the time best.
    long unexplained = Long.MAX_VALUE;
    long counted = 0;
    for (int i = 0; i < steps.length; i++) {
      counted += steps[i];
      unexplained =
          Math.min(unexplained, (held.get(i).nanos() - before.nanos()) / FRAME_NANOS - counted);
    }
    steps[0] += WRAP * (int) Math.max(0, Math.round((double) unexplained / WRAP));
    for (int i = 0; i < steps.length; i++) {
      place(held.get(i), steps[i] - 1, false);
    }
    held.clear();
  }

  private void place(CytonPacket packet, int missing, boolean restarted) {
    last = packet;
    placed.accept(packet, missing, restarted);
  }
}
