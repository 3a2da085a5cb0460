package org.hearken.acquisition.mica2;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;

/**
 * Forty readings from one mote.
 *
 * @param taken the readings so far, these included, modulo 65,536
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record MotePacket(int mote, int taken, byte[] readings) {
  static final int READINGS = 40;
  static final int READINGS_PER_SECOND = 1200;
  static final int PER_SECOND = READINGS_PER_SECOND / READINGS;
  static final int ZERO = 128;

  private static final int OSCOPE = 10;
  private static final int WORDS_BYTES = 6;
  private static final int UART_ADDRESS = 0x7E;
  private static final int DEFAULT_GROUP = 0x7D;

  /** Empty for any other kind of message. */
  static Optional<MotePacket> in(TosMessage message) {
    byte[] payload = message.payload();
    if (message.type() != OSCOPE || payload.length != WORDS_BYTES + READINGS) {
      return Optional.empty();
    }
    ByteBuffer words = ByteBuffer.wrap(payload).order(ByteOrder.LITTLE_ENDIAN);
    return Optional.of(
        new MotePacket(
            words.getChar(0),
            words.getChar(2),
            Arrays.copyOfRange(payload, WORDS_BYTES, payload.length)));
  }

  int counts(int reading) {
    return (readings[reading] & 0xFF) - ZERO;
  }

  TosMessage message() {
    ByteBuffer payload = ByteBuffer.allocate(WORDS_BYTES + READINGS).order(ByteOrder.LITTLE_ENDIAN);
    payload.putChar((char) mote).putChar((char) taken).putChar((char) 0).put(readings);
    return new TosMessage(UART_ADDRESS, OSCOPE, DEFAULT_GROUP, payload.array());
  }
}
