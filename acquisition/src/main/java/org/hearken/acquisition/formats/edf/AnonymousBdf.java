package org.hearken.acquisition.formats.edf;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.formats.parsing.BinaryFile;
import org.hearken.acquisition.formats.parsing.LooseText;

/**
 * Copies a BDF+ file sample for sample, without what could tell whose it is or when it was made.
 */
public final class AnonymousBdf {
  private static final int IDENTITY_AT = 8;

  /** The patient, the recording, the date and the time, as EDF+ spells unknown ones. */
  private static final String NOBODY =
      "%-80s%-80s01.01.8500.00.00".formatted("X X X X", "Startdate X X X Hearken");

  private AnonymousBdf() {}

  /** Annotations are free text, so only those that {@code kept} accepts are copied. */
  public static void copy(Path source, OutputStream out, Predicate<String> kept)
      throws IOException {
    try (BinaryFile file = new BinaryFile(source)) {
      EdfHeader header = EdfHeader.read(file, ReadOptions.DEFAULT, warning -> {});
      byte[] start = new byte[Math.toIntExact(header.bytes())];
      file.read(0, start, start.length);
      ByteBuffer.wrap(start).put(IDENTITY_AT, NOBODY.getBytes(StandardCharsets.US_ASCII));
      out.write(start);
      byte[] record = new byte[header.recordBytes()];
      for (long at = start.length; at + record.length <= file.size(); at += record.length) {
        file.read(at, record, record.length);
        for (EdfSignal signal : header.signals()) {
          if (signal.annotations()) {
            sift(record, signal.offset(), signal.samples() * signal.width(), kept);
          }
        }
        out.write(record);
      }
    }
  }

  private static void sift(byte[] record, int from, int length, Predicate<String> kept) {
    String lists = new String(record, from, length, StandardCharsets.ISO_8859_1);
    Arrays.fill(record, from, from + length, (byte) 0);
    int at = from;
    for (String list : lists.split("\0+", -1)) {
      // A record's start time is a list with no text.
      if (!list.isEmpty()
          && Stream.of(list.split(EdfAnnotations.TEXT_END, -1))
              .skip(1)
              .allMatch(text -> text.isEmpty() || kept.test(LooseText.decode(text).strip()))) {
        ByteBuffer.wrap(record).put(at, list.getBytes(StandardCharsets.ISO_8859_1));
        at += list.length() + 1;
      }
    }
  }
}
