package org.hearken.acquisition.cyton;

/**
 * A packet as it arrived.
 *
 * @param audioFrames how much sound had been played by then
 * @param stream rises each time that the board's counter is started afresh
 */
@SuppressWarnings("ArrayRecordComponent") // Packets are passed on, and never compared.
record CytonPacket(
    int[] counts,
    int counter,
    long nanos,
    long audioFrames,
    int stream,
    CytonBoard.LeadOff leadOff) {
  /** The trigger comes after the eight channels. */
  static final int TRIGGER = CytonWire.CHANNELS;

  static int[] countsOf(byte[] packet, int triggerAt) {
    int[] counts = new int[CytonWire.CHANNELS + 1];
    for (int channel = 0; channel < CytonWire.CHANNELS; channel++) {
      counts[channel] = CytonWire.counts(packet, channel);
    }
    boolean pins = (packet[CytonWire.FOOTER_AT] & 0xFF) == CytonWire.PINS_FOOTER;
    counts[TRIGGER] = pins && packet[triggerAt] != 0 ? 1 : 0;
    return counts;
  }
}
