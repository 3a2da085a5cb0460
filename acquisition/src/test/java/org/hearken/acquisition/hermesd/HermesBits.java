package org.hearken.acquisition.hermesd;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hearken.acquisition.Received;
import org.hearken.acquisition.link.Readings;

/** Frames as text, built bit by bit from their description, without the code under test. */
final class HermesBits {
  static final Readings READINGS = Received.scrambled(12);

  private HermesBits() {}

  static String frame(Readings readings, int number) {
    int c = number % 16;
    String data =
        bits(c, 4)
            + bits(readings.counts(c, number / 16), 12)
            + bits(readings.counts(c + 16, number / 16), 12);
    return framed(data);
  }

  static boolean passesEveryCheck(String frame) {
    return frame.equals(framed(frame.substring(9, 41).replaceAll("(.{7}).", "$1")));
  }

  private static String framed(String data) {
    StringBuilder frame = new StringBuilder("010101010");
    int sum = 0;
    for (int at = 0; at < 28; at += 7) {
      sum += Integer.parseInt(data.substring(at, at + 7), 2);
      stuff(frame.append(data, at, at + 7));
    }
    stuff(frame.append(bits(sum, 7)));
    stuff(frame);
    return frame.toString();
  }

  static StringBuilder frames(Readings readings, int count) {
    StringBuilder text = new StringBuilder();
    IntStream.range(0, count).forEach(n -> text.append(frame(readings, n)));
    return text;
  }

  static String noise(Random random, int count) {
    return random.ints(count, 0, 2).mapToObj(Integer::toString).collect(Collectors.joining());
  }

  static byte[] packed(CharSequence bits) {
    byte[] bytes = new byte[(bits.length() + 7) / 8];
    for (int i = 0; i < bits.length(); i++) {
      bytes[i / 8] |= (byte) ((bits.charAt(i) - '0') << (7 - i % 8));
    }
    return bytes;
  }

  private static String bits(int value, int count) {
    return Integer.toBinaryString((value & ((1 << count) - 1)) | 1 << count).substring(1);
  }

  private static void stuff(StringBuilder frame) {
    frame.append(frame.charAt(frame.length() - 2) == '0' ? '1' : '0');
  }
}
