package org.hearken.app.importing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.hearken.acquisition.formats.edf.BdfWriter;

/** Files as another system would write them: seeded noise, and a known wave after each marker. */
public final class ForeignFile {
  public static final int RATE_HZ = 250;
  public static final double PEAK_UV = 10;
  public static final int PEAK_MS = 180;

  private ForeignFile() {}

  /** A sound comes 0.4 s into every second. */
  static double uv(int sample, Random random) {
    double ms = sample % RATE_HZ * 1000.0 / RATE_HZ - 400;
    return PEAK_UV * Math.exp(-Math.pow((ms - PEAK_MS) / 40, 2)) + random.nextGaussian();
  }

  /**
   * Forty seconds of BDF+ with a patient field, a note that names her, and the rail met in second
   * 20.
   */
  public static Path bdf(Path file, String unit, String patientField) throws IOException {
    Random random = new Random(1);
    int[][] counts = {
      IntStream.range(0, 40 * RATE_HZ).map(i -> (int) Math.round(100 * uv(i, random))).toArray()
    };
    Arrays.fill(counts[0], 20 * RATE_HZ + 120, 20 * RATE_HZ + 124, 5000);
    try (BdfWriter writer =
        BdfWriter.create(
            file,
            RATE_HZ,
            List.of(new BdfWriter.Signal("Cz", unit, 50, 5000)),
            LocalDateTime.of(2024, 3, 9, 14, 30))) {
      writer.annotate(0, 0, "Zelda Quimby is restless");
      for (int second = 1; second < 39; second++) {
        writer.annotate((long) second * RATE_HZ + 100, 0, "Tone for Zelda");
      }
      writer.append(counts, counts[0].length);
    }
    byte[] bytes = Files.readAllBytes(file);
    System.arraycopy(
        "%-80s".formatted(patientField).getBytes(StandardCharsets.US_ASCII), 0, bytes, 8, 80);
    return Files.write(file, bytes);
  }

  /** A minute of CSV on a large offset, without the rows from 20.5 s to 30.1 s. */
  static Path paused(Path file) throws IOException {
    Random random = new Random(2);
    StringBuilder text = new StringBuilder("time,Cz (uV),marker\n");
    for (int i = 0; i < 60 * RATE_HZ; i++) {
      if (i < 20.5 * RATE_HZ || i >= 30.1 * RATE_HZ) {
        text.append(
            String.format(
                Locale.ROOT,
                "%.3f,%.3f,%d%n",
                (double) i / RATE_HZ,
                20_000 + uv(i, random),
                i % RATE_HZ == 100 && i < 59 * RATE_HZ ? 1 : 0));
      }
    }
    return Files.writeString(file, text);
  }
}
