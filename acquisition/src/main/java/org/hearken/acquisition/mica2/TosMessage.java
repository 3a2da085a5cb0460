package org.hearken.acquisition.mica2;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;

/** A TOS_Msg as it crosses the serial line. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or kept.
record TosMessage(int address, int type, int group, byte[] payload) {
  private static final int HEADER_BYTES = 5;

  /** Empty if the bytes from there on are not as many as the message says. */
  static Optional<TosMessage> parse(byte[] frame, int from) {
    int length = frame.length - from - HEADER_BYTES;
    if (length < 0 || (frame[from + 4] & 0xFF) != length) {
      return Optional.empty();
    }
    return Optional.of(
        new TosMessage(
            (frame[from] & 0xFF) | (frame[from + 1] & 0xFF) << 8,
            frame[from + 2] & 0xFF,
            frame[from + 3] & 0xFF,
            Arrays.copyOfRange(frame, from + HEADER_BYTES, frame.length)));
  }

  /** On the wire, after a frame's type and its token, if it has one. */
  byte[] framed(byte... start) {
    return TosFramer.framed(
        ByteBuffer.allocate(start.length + HEADER_BYTES + payload.length)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(start)
            .putShort((short) address)
            .put((byte) type)
            .put((byte) group)
            .put((byte) payload.length)
            .put(payload)
            .array());
  }
}
