package org.hearken.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Eighteen adults who heard nothing. */
final class RestingEeg {
  static final int RATE_HZ = 250;

  private RestingEeg() {}

  static double[] onsets(Random random, double[] uv) {
    double last = uv.length / (double) RATE_HZ - 1;
    return DoubleStream.iterate(
            1 + random.nextDouble(), t -> t < last, t -> t + 1 + 0.5 * random.nextDouble())
        .toArray();
  }

  static List<double[]> people() throws IOException {
    List<double[]> people = new ArrayList<>();
    try (Stream<Path> files = Files.list(PublicData.resolve("resting"))) {
      for (Path file : files.filter(f -> f.toString().endsWith(".edf")).sorted().toList()) {
        people.add(firstOfTwoSignals(Files.readAllBytes(file)));
      }
    }
    return people;
  }

  /** Just enough of EDF for these files: one-second records of Cz and annotations. */
  private static double[] firstOfTwoSignals(byte[] edf) {
    double lowUv = field(edf, 464);
    double lowCount = field(edf, 496);
    double stepUv = (field(edf, 480) - lowUv) / (field(edf, 512) - lowCount);
    assertThat(field(edf, 688)).isEqualTo(RATE_HZ);
    int recordBytes = 2 * (RATE_HZ + (int) field(edf, 696));
    ByteBuffer words = ByteBuffer.wrap(edf).order(ByteOrder.LITTLE_ENDIAN);
    double[] uv = new double[RATE_HZ * (int) field(edf, 236)];
    Arrays.setAll(
        uv,
        i ->
            lowUv
                + stepUv
                    * (words.getShort(768 + i / RATE_HZ * recordBytes + 2 * (i % RATE_HZ))
                        - lowCount));
    return uv;
  }

  private static double field(byte[] edf, int offset) {
    return Double.parseDouble(new String(edf, offset, 8, StandardCharsets.US_ASCII).trim());
  }
}
