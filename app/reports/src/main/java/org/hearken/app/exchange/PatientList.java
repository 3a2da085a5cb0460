package org.hearken.app.exchange;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hearken.acquisition.formats.UnicodeText;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** Reads a patient list as clinics save it, and asks only what the file cannot settle. */
public final class PatientList {
  private static final int LARGEST_MB = 64;

  private PatientList() {}

  /** The encoding and the order are answers to earlier questions, or null. */
  public static Reading read(
      Path file, @Nullable Charset encoding, @Nullable DateOrder order, LocalDate today)
      throws ListException {
    byte[] bytes = bytes(file);
    Charset unicode =
        UnicodeText.charset(bytes).orElseThrow(() -> new ListException("file.binary"));
    Charset charset = encoding == null ? unicode : encoding;
    Optional<String> text = CodePages.decode(bytes, charset);
    List<String> warnings = new ArrayList<>();
    if (text.isEmpty() && encoding == null && unicode.equals(StandardCharsets.UTF_8)) {
      CodePages pages = new CodePages(bytes);
      List<Charset> plausible = pages.plausible();
      if (plausible.size() == 1) {
        text = CodePages.decode(bytes, plausible.get(0));
        warnings.add(Messages.of("file.codePage", plausible.get(0).name()));
      } else if (!plausible.isEmpty() || !mostlyUtf8(bytes)) {
        return new Reading.WhichEncoding(pages.spellings());
      }
    }
    if (text.isEmpty()) {
      throw new ListException("file.damaged", firstDamagedLine(bytes, charset), charset.name());
    }
    return rows(ListTable.of(text.get()), order, today, warnings);
  }

  private static Reading rows(
      ListTable table, @Nullable DateOrder answer, LocalDate today, List<String> warnings)
      throws ListException {
    List<ListTable.Line> lines = table.lines();
    List<WrittenDate> dates =
        lines.stream()
            .map(line -> WrittenDate.of(table.cell(line, ListColumn.BIRTH_DATE), today))
            .toList();
    ListTable.Line dayFirst = first(lines, dates, date -> date.canOnlyBe(DateOrder.DAY_FIRST));
    ListTable.Line monthFirst = first(lines, dates, date -> date.canOnlyBe(DateOrder.MONTH_FIRST));
    if (dayFirst != null && monthFirst != null) {
      throw new ListException("date.mixed", dayFirst.number(), monthFirst.number());
    }
    ListTable.Line proof = dayFirst == null ? monthFirst : dayFirst;
    DateOrder order = monthFirst == null ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
    if (answer != null) {
      if (proof != null && answer != order) {
        throw new ListException("date.only." + order, proof.number());
      }
      order = answer;
    } else if (proof == null) {
      ListTable.Line open = first(lines, dates, WrittenDate::ambiguous);
      if (open != null) {
        return new Reading.WhichDateOrder(open.number(), table.cell(open, ListColumn.BIRTH_DATE));
      }
    }
    if (!table.unreadHeadings().isEmpty()) {
      warnings.add(Messages.of("file.unread", String.join(", ", table.unreadHeadings())));
    }
    RowReader reader = new RowReader(table, order, today);
    return new Reading.Rows(
        IntStream.range(0, lines.size())
            .mapToObj(i -> reader.read(lines.get(i), dates.get(i)))
            .toList(),
        List.copyOf(warnings));
  }

  private static ListTable.@Nullable Line first(
      List<ListTable.Line> lines, List<WrittenDate> dates, Predicate<WrittenDate> test) {
    return IntStream.range(0, lines.size())
        .filter(i -> test.test(dates.get(i)))
        .mapToObj(lines::get)
        .findFirst()
        .orElse(null);
  }

  private static boolean mostlyUtf8(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    long damaged = text.chars().filter(c -> c == 0xFFFD).count();
    return text.chars().filter(c -> c >= 0x80).count() > 2 * damaged;
  }

  private static long firstDamagedLine(byte[] bytes, Charset charset) {
    return 1
        + new String(bytes, charset).lines().takeWhile(line -> line.indexOf(0xFFFD) < 0).count();
  }

  private static byte[] bytes(Path file) throws ListException {
    try {
      if (Files.size(file) > LARGEST_MB * 1_000_000L) {
        throw new ListException("file.large", LARGEST_MB);
      }
      return Files.readAllBytes(file);
    } catch (NoSuchFileException e) {
      throw new ListException("file.missing");
    } catch (IOException e) {
      throw new ListException(Files.isDirectory(file) ? "file.folder" : "file.unreadable");
    }
  }
}
