package org.hearken.acquisition.cyton;

import java.util.Map;

/** The fixed facts of the board's packets. */
final class CytonWire {
  static final int BAUD = 115_200;
  static final int RATE_HZ = 250;
  static final int CHANNELS = 8;
  static final int PACKET_BYTES = 33;
  static final int HEADER = 0xA0;
  static final int AUX_AT = 26;
  static final int FOOTER_AT = 32;

  /** The footer of a packet whose auxiliary bytes are pins, not the accelerometer. */
  static final int PINS_FOOTER = 0xC1;

  static final int FULL_SCALE_COUNTS = (1 << 23) - 1;

  /** 4.5 V over the gain of 24. */
  static final double FULL_SCALE_UV = 187_500;

  /** The lead-off current: its peak, and its cycle of 31.25 Hz in frames. */
  static final double LEAD_OFF_AMPS = 6e-9;

  static final int LEAD_OFF_CYCLE_FRAMES = 8;

  /** In series with each electrode, on the board. */
  static final double SERIES_OHMS = 2200;

  /** Where digital mode puts each pin. */
  static final Map<String, Integer> PIN_AT =
      Map.of("D11", 26, "D12", 27, "D13", 28, "D17", 29, "D18", 31);

  private CytonWire() {}

  static int counts(byte[] packet, int channel) {
    int at = 2 + 3 * channel;
    return packet[at] << 16 | (packet[at + 1] & 0xFF) << 8 | (packet[at + 2] & 0xFF);
  }

  static int counter(byte[] packet) {
    return packet[1] & 0xFF;
  }
}
