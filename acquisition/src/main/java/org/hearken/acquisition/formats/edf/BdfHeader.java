package org.hearken.acquisition.formats.edf;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The header of the BDF+ files that Hearken writes. It names no patient. */
final class BdfHeader {
  private final StringBuilder text = new StringBuilder();

  private BdfHeader() {}

  static byte[] of(
      List<BdfWriter.Signal> signals,
      LocalDateTime start,
      int recordFrames,
      String recordSeconds,
      int annotationBytes) {
    BdfHeader header = new BdfHeader();
    header.text.append(EdfHeader.BDF_MARK);
    header.field(80, "X X X X");
    header.field(80, "Startdate " + format(start, "dd-MMM-yyyy") + " X X Hearken");
    header.field(16, format(start, "dd.MM.yyHH.mm.ss"));
    header.field(8, 256 * (signals.size() + 2));
    header.field(44, "BDF+C");
    header.field(8, 0);
    header.field(8, recordSeconds);
    header.field(4, signals.size() + 1);
    header.column(signals, 16, BdfWriter.Signal::label, "BDF Annotations");
    header.column(signals, 80, s -> "", "");
    header.column(signals, 8, BdfWriter.Signal::unit, "");
    header.column(signals, 8, s -> plain(-s.fullScale()), -1);
    header.column(signals, 8, s -> plain(s.fullScale()), 1);
    header.column(signals, 8, s -> -s.fullScaleCounts(), -BdfWriter.MAX_COUNTS - 1);
    header.column(signals, 8, BdfWriter.Signal::fullScaleCounts, BdfWriter.MAX_COUNTS);
    header.column(signals, 80, s -> "", "");
    header.column(signals, 8, s -> recordFrames, annotationBytes / 3);
    header.column(signals, 32, s -> "", "");
    return header.text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  static byte[] recordCount(long records) {
    BdfHeader header = new BdfHeader();
    header.field(8, records);
    return header.text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private void column(
      List<BdfWriter.Signal> signals,
      int width,
      Function<BdfWriter.Signal, Object> value,
      Object forAnnotations) {
    signals.forEach(signal -> field(width, value.apply(signal)));
    field(width, forAnnotations);
  }

  private void field(int width, Object value) {
    String field = value.toString();
    if (field.length() > width || !field.matches("\\p{Print}*")) {
      throw new IllegalArgumentException(
          "\"" + field + "\" does not fit a BDF field of " + width + " ASCII characters");
    }
    text.append(field).append(" ".repeat(width - field.length()));
  }

  private static String format(LocalDateTime time, String pattern) {
    return time.format(DateTimeFormatter.ofPattern(pattern, Locale.US)).toUpperCase(Locale.ROOT);
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
