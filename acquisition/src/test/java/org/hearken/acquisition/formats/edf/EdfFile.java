package org.hearken.acquisition.formats.edf;

import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes a small EDF or BDF file, field by field, so that a test can spoil any of them. */
public final class EdfFile {
  private record Signal(List<String> fields, int samples, IntBuffer digital) {}

  private static final int[] SIGNAL_WIDTHS = {16, 80, 8, 8, 8, 8, 8, 80, 8, 32};
  private static final int ANNOTATION_BYTES = 120;

  private final int width;
  private final List<Signal> signals = new ArrayList<>();
  private List<String> annotations = List.of();
  String patient = "X X X X";
  String recording = "";
  String date = "02.03.21";
  String time = "04.05.06";
  String kind = "";
  String seconds = "1";
  @Nullable String statedRecords;
  @Nullable String statedBytes;

  private EdfFile(int width) {
    this.width = width;
  }

  public static EdfFile edf() {
    return new EdfFile(2);
  }

  public static EdfFile bdf() {
    return new EdfFile(3);
  }

  /** Two samples to a record, and a microvolt to a count. */
  EdfFile cz(int... digital) {
    return signal("Cz", "uV", "-1000 1000 -1000 1000", 2, digital);
  }

  /** The ranges are the physical minimum and maximum, and then the digital. */
  public EdfFile signal(String label, String unit, String ranges, int samples, int... digital) {
    List<String> fields = new ArrayList<>(List.of(label, "", unit));
    fields.addAll(List.of(ranges.split(" ")));
    fields.addAll(List.of("", "" + samples, ""));
    signals.add(new Signal(fields, samples, IntBuffer.wrap(digital)));
    return this;
  }

  /** One text a record, with | for the end of a text, ~ before a duration and / for a zero byte. */
  public EdfFile plus(String kind, String... lists) {
    this.kind = kind;
    annotations = List.of(lists);
    return signal(
        (width == 2 ? "EDF" : "BDF") + " Annotations",
        "",
        "-1 1 -32768 32767",
        ANNOTATION_BYTES / width);
  }

  EdfFile with(Consumer<EdfFile> change) {
    change.accept(this);
    return this;
  }

  public byte[] bytes() {
    int records =
        annotations.isEmpty()
            ? signals.get(0).digital().limit() / signals.get(0).samples()
            : annotations.size();
    StringBuilder text = new StringBuilder(width == 2 ? "0       " : (char) 0xFF + "BIOSEMI");
    text.append(
        "%-80s%-80s%-8s%-8s%-8s%-44s%-8s%-8s%-4s"
            .formatted(
                patient,
                recording,
                date,
                time,
                statedBytes == null ? "" + 256 * (signals.size() + 1) : statedBytes,
                kind,
                statedRecords == null ? "" + records : statedRecords,
                seconds,
                signals.size()));
    for (int field = 0; field < SIGNAL_WIDTHS.length; field++) {
      for (Signal signal : signals) {
        String value = signal.fields().get(field);
        text.append(value).append(" ".repeat(SIGNAL_WIDTHS[field] - value.length()));
      }
    }
    for (int record = 0; record < records; record++) {
      for (Signal signal : signals) {
        text.append(piece(signal, record));
      }
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private String piece(Signal signal, int record) {
    if (signal.fields().get(0).endsWith("Annotations")) {
      String lists =
          annotations
              .get(record)
              .replace('|', (char) 0x14)
              .replace('~', (char) 0x15)
              .replace('/', (char) 0);
      return lists + "\0".repeat(ANNOTATION_BYTES - lists.length());
    }
    StringBuilder bytes = new StringBuilder();
    for (int i = 0; i < signal.samples() * width; i++) {
      bytes.append(
          (char)
              ((signal.digital().get(record * signal.samples() + i / width) >> (8 * (i % width)))
                  & 0xFF));
    }
    return bytes.toString();
  }
}
