package org.hearken.acquisition.cyton;

import java.util.Arrays;
import java.util.List;

/** The board's side of the conversation: what it answers, and what its packets hold. */
final class EmulatedFirmware {
  private static final String BANNER =
      """
      OpenBCI V3 8-16 channel
      On Board ADS1299 Device ID: 0x3E
      LIS3DH Device ID: 0x33
      Firmware: v3.1.2
      $$$""";
  private static final String BOARD_OFF =
      "Failure: Communications timeout - Device failed to poll Host$$$";
  private static final List<String> MODES =
      List.of("default", "debug", "analog", "digital", "marker");
  private static final int DIGITAL = 3;
  private static final int[] GAINS = {1, 2, 4, 6, 8, 12, 24};

  /** Electrodes make an offset of millivolts, which the board does not filter out. */
  private static final double OFFSET_UV = 12_000;

  private final StringBuilder command = new StringBuilder();
  private final int[] gains = new int[CytonWire.CHANNELS];
  private final boolean[] leadOff = new boolean[2];
  private final double[] kOhm = {3, 3.5};
  private boolean on = true;
  private boolean streaming;
  private int mode;
  private int counter;

  EmulatedFirmware() {
    defaults();
  }

  void power(boolean now) {
    on = now;
    streaming = false;
    mode = 0;
    defaults();
  }

  void impedances(double activeKOhm, double referenceKOhm) {
    kOhm[0] = activeKOhm;
    kOhm[1] = referenceKOhm;
  }

  boolean streaming() {
    return streaming;
  }

  /** The reply to one more byte from the PC; mostly none. */
  String hear(char next) {
    command.append(next);
    int length =
        switch (command.charAt(0)) {
          case 'x' -> 9;
          case 'z' -> 5;
          case '/' -> 2;
          default -> 1;
        };
    if (command.length() < length) {
      return "";
    }
    String whole = command.toString();
    command.setLength(0);
    if (!on) {
      return BOARD_OFF;
    }
    String reply = obey(whole);
    return streaming && whole.charAt(0) != '/' ? "" : reply;
  }

  /** Channel n carries the EEG at 1/n of its size. */
  byte[] packet(double eegUv, boolean trigger) {
    byte[] packet = new byte[CytonWire.PACKET_BYTES];
    packet[0] = (byte) CytonWire.HEADER;
    packet[1] = (byte) counter;
    for (int channel = 0; channel < CytonWire.CHANNELS; channel++) {
      double uv = OFFSET_UV + eegUv / (channel + 1) + (channel == 0 ? leadOffUv() : 0);
      long counts = Math.round(uv * gains[channel] / 4.5e6 * CytonWire.FULL_SCALE_COUNTS);
      int railed =
          (int)
              Math.max(-CytonWire.FULL_SCALE_COUNTS, Math.min(CytonWire.FULL_SCALE_COUNTS, counts));
      for (int i = 0; i < 3; i++) {
        packet[2 + 3 * channel + i] = (byte) (railed >> (16 - 8 * i));
      }
    }
    packet[CytonWire.AUX_AT] = (byte) (mode == DIGITAL && trigger ? 1 : 0);
    packet[CytonWire.FOOTER_AT] = (byte) (mode < 2 ? 0xC0 : CytonWire.PINS_FOOTER);
    counter = (counter + 1) & 0xFF;
    return packet;
  }

  private double leadOffUv() {
    double ohms = 0;
    for (int pin = 0; pin < 2; pin++) {
      ohms += leadOff[pin] ? 1000 * kOhm[pin] + CytonWire.SERIES_OHMS : 0;
    }
    return 1e6
        * ohms
        * CytonWire.LEAD_OFF_AMPS
        * Math.sin(2 * Math.PI * counter / CytonWire.LEAD_OFF_CYCLE_FRAMES);
  }

  private String obey(String whole) {
    switch (whole.charAt(0)) {
      case 'v' -> {
        streaming = false;
        defaults();
        return BANNER;
      }
      case 'V' -> {
        return "v3.1.5$$$";
      }
      case 'b' -> {
        streaming = true;
        counter = 0;
      }
      case 's' -> streaming = false;
      case 'd' -> {
        defaults();
        return "updating channel settings to default$$$";
      }
      case '>' -> {
        return "Time stamp OFF$$$";
      }
      case '/' -> {
        return mode(whole.charAt(1) - '0');
      }
      case 'x' -> {
        return channel(whole);
      }
      case 'z' -> {
        return leadOff(whole);
      }
      default -> {}
    }
    return "";
  }

  private String mode(int asked) {
    mode = asked >= 0 && asked < MODES.size() ? asked : mode;
    return "Success: " + MODES.get(mode) + "$$$";
  }

  private String channel(String whole) {
    if (!whole.matches("x[1-8][01][0-6][0-7][01]{3}X")) {
      return "Failure: Err: 9th char not X$$$";
    }
    gains[whole.charAt(1) - '1'] = GAINS[whole.charAt(3) - '0'];
    counter = 0;
    return "Success: Channel set for " + whole.charAt(1) + "$$$";
  }

  private String leadOff(String whole) {
    if (!whole.matches("z[1-8][01]{2}Z")) {
      return "Failure: Err: 5th char not Z$$$";
    }
    if (whole.charAt(1) == '1') {
      leadOff[0] = whole.charAt(2) == '1';
      leadOff[1] = whole.charAt(3) == '1';
    }
    counter = 0;
    return "Success: Lead off set for " + whole.charAt(1) + "$$$";
  }

  private void defaults() {
    Arrays.fill(gains, 24);
    Arrays.fill(leadOff, false);
  }
}
