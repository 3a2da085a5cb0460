package org.hearken.analysis.loopback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a link can make of a sound: a packet lost, which closes up without a hole, or two swapped.
 */
final class PacketFaults {
  /** A fault that changes less of the sound's energy than this changes nothing that is heard. */
  private static final double NEGLIGIBLE_SHARE = 0.02;

  private PacketFaults() {}

  /** The damaged forms, each beginning on a packet's edge {@code lead} frames before the sound. */
  static List<double[]> of(double[] sound, int lead, int packet) {
    double[] whole = new double[((lead + sound.length) / packet + 2) * packet];
    System.arraycopy(sound, 0, whole, lead, sound.length);
    double least = NEGLIGIBLE_SHARE * energy(whole, 0, whole.length);
    List<double[]> damaged = new ArrayList<>();
    for (int at = 0; at + 2 * packet <= whole.length; at += packet) {
      if (energy(whole, at, at + packet) >= least) {
        double[] cut = whole.clone();
        System.arraycopy(whole, at + packet, cut, at, whole.length - at - packet);
        damaged.add(cut);
      }
      double[] swapped = whole.clone();
      System.arraycopy(whole, at + packet, swapped, at, packet);
      System.arraycopy(whole, at, swapped, at + packet, packet);
      if (IntStream.range(at, at + 2 * packet)
              .mapToDouble(i -> Math.pow(swapped[i] - whole[i], 2))
              .sum()
          >= least) {
        damaged.add(swapped);
      }
    }
    return damaged;
  }

  private static double energy(double[] sound, int from, int to) {
    return Arrays.stream(sound, from, to).map(v -> v * v).sum();
  }
}
