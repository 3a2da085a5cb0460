package org.hearken.app.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;

/** A made-up 44.1 kHz stereo recording: noisy EEG with a response, and the tone bursts in hiss. */
final class LongWav {
  private static final int RATE_HZ = 44_100;
  private static final int BURST_FRAMES = RATE_HZ * 80 / 1000;
  private static final int RAMP_FRAMES = RATE_HZ / 100;
  private static final double COUNTS_A_MICROVOLT = 32_768 / 413.2;

  private final SplittableRandom random = new SplittableRandom(1);
  private final double[] burst = new double[2 * RATE_HZ];
  private final double[] responseUv = new double[2 * RATE_HZ];
  private double eegUv;

  private LongWav() {
    for (int i = 0; i < burst.length; i++) {
      double ms = 1000.0 * i / RATE_HZ;
      double envelope =
          Math.max(0, Math.min(1, (double) Math.min(i, BURST_FRAMES - i) / RAMP_FRAMES));
      burst[i] = 3000 * envelope * Math.sin(2 * Math.PI * ms);
      responseUv[i] =
          3 * (Math.exp(-Math.pow((ms - 180) / 40, 2)) - Math.exp(-Math.pow((ms - 100) / 25, 2)));
    }
  }

  static void write(Path file, int minutes) throws IOException {
    long frames = 60L * minutes * RATE_HZ;
    LongWav wav = new LongWav();
    try (OutputStream out = Files.newOutputStream(file)) {
      out.write(header(4 * frames));
      for (long done = 0; done < frames; ) {
        int interval =
            (int) Math.min(frames - done, (long) (RATE_HZ * wav.random.nextDouble(1.1, 1.4)));
        out.write(wav.interval(interval, done > 0 && frames - done > RATE_HZ));
        done += interval;
      }
    }
  }

  private byte[] interval(int frames, boolean sounded) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * frames).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < frames; i++) {
      eegUv = 0.998 * eegUv + 2 * (random.nextDouble() - 0.5);
      bytes.putShort(
          (short) Math.round(COUNTS_A_MICROVOLT * (eegUv + (sounded ? responseUv[i] : 0))));
      bytes.putShort(
          (short) Math.round(30 * (random.nextDouble() - 0.5) + (sounded ? burst[i] : 0)));
    }
    return bytes.array();
  }

  private static byte[] header(long dataBytes) {
    return ByteBuffer.allocate(44)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put("RIFF".getBytes(StandardCharsets.US_ASCII))
        .putInt((int) (36 + dataBytes))
        .put("WAVEfmt ".getBytes(StandardCharsets.US_ASCII))
        .putInt(16)
        .putShort((short) 1)
        .putShort((short) 2)
        .putInt(RATE_HZ)
        .putInt(4 * RATE_HZ)
        .putShort((short) 4)
        .putShort((short) 16)
        .put("data".getBytes(StandardCharsets.US_ASCII))
        .putInt((int) dataBytes)
        .array();
  }
}
