package org.hearken.acquisition.cyton;

import java.util.Arrays;
import java.util.Optional;
import org.hearken.acquisition.TriggeredDevice;
import org.jspecify.annotations.Nullable;

/** Measures channel 1's two electrodes in turn, by the voltage that the board's current makes. */
final class LeadOffMeter {
  private static final int SETTLING_FRAMES = 50;

  /** Whole cycles of the current, and of 50 and 60 Hz mains. */
  private static final int FRAMES = 25 * CytonWire.LEAD_OFF_CYCLE_FRAMES;

  private final int[] window = new int[FRAMES];
  private volatile CytonBoard.LeadOff wanted = CytonBoard.LeadOff.NONE;
  private volatile TriggeredDevice.@Nullable Electrodes latest;
  private volatile boolean settled = true;
  private CytonBoard.LeadOff current = CytonBoard.LeadOff.NONE;
  private int taken = CytonWire.RATE_HZ;
  private double activeKOhm;

  synchronized void measure(boolean on) {
    latest = null;
    settled &= !on;
    wanted = on ? CytonBoard.LeadOff.ACTIVE : CytonBoard.LeadOff.NONE;
  }

  CytonBoard.LeadOff wanted() {
    return wanted;
  }

  Optional<TriggeredDevice.Electrodes> latest() {
    return Optional.ofNullable(latest);
  }

  boolean settled() {
    return settled;
  }

  synchronized void accept(CytonPacket packet, int missing) {
    if (packet.leadOff() != current) {
      current = packet.leadOff();
      taken = 0;
    }
    // The current's phase goes on through a loss.
    taken += taken == 0 ? 1 : missing + 1;
    if (current == CytonBoard.LeadOff.NONE) {
      taken = Math.min(taken, CytonWire.RATE_HZ);
      settled = wanted == current && taken == CytonWire.RATE_HZ;
    } else if (current == wanted) {
      for (int i = Math.max(SETTLING_FRAMES, taken - 1 - missing);
          i < Math.min(taken, SETTLING_FRAMES + FRAMES);
          i++) {
        window[i - SETTLING_FRAMES] = packet.counts()[0];
      }
      if (taken >= SETTLING_FRAMES + FRAMES) {
        read();
      }
    }
  }

  private void read() {
    if (current == CytonBoard.LeadOff.ACTIVE) {
      activeKOhm = kOhm(window);
      wanted = CytonBoard.LeadOff.REFERENCE;
    } else {
      latest = new TriggeredDevice.Electrodes(activeKOhm, kOhm(window));
      wanted = CytonBoard.LeadOff.ACTIVE;
    }
  }

  /** At the current's own frequency alone, so that EEG and mains do not add to the reading. */
  static double kOhm(int[] counts) {
    // An electrode that is off drives the input to its rail, where the current shows as nothing.
    if (Arrays.stream(counts)
        .anyMatch(count -> Math.abs(count) > 0.9 * CytonWire.FULL_SCALE_COUNTS)) {
      return Double.POSITIVE_INFINITY;
    }
    double mean = Arrays.stream(counts).average().orElse(0);
    double sine = 0;
    double cosine = 0;
    for (int i = 0; i < counts.length; i++) {
      double hann = 1 - Math.cos(2 * Math.PI * i / counts.length);
      double phase = 2 * Math.PI * i / CytonWire.LEAD_OFF_CYCLE_FRAMES;
      sine += hann * (counts[i] - mean) * Math.sin(phase);
      cosine += hann * (counts[i] - mean) * Math.cos(phase);
    }
    double volts =
        2
            * Math.hypot(sine, cosine)
            / counts.length
            * CytonWire.FULL_SCALE_UV
            / CytonWire.FULL_SCALE_COUNTS
            / 1e6;
    double ohms = volts / CytonWire.LEAD_OFF_AMPS;
    // The board's own resistor is always there: far less than that means that no current flowed.
    return ohms < CytonWire.SERIES_OHMS / 2
        ? Double.POSITIVE_INFINITY
        : Math.max(0, ohms - CytonWire.SERIES_OHMS) / 1000;
  }
}
