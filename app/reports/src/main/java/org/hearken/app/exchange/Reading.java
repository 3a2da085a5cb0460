package org.hearken.app.exchange;

import java.nio.charset.Charset;
import java.util.List;

/** What came of reading a patient list: its rows, or a question that the file cannot settle. */
public sealed interface Reading {
  /**
   * The rows.
   *
   * @param warnings what holds for the whole file
   */
  record Rows(List<ListRow> rows, List<String> warnings) implements Reading {}

  /** No date in the column can only be day-first or only month-first. */
  record WhichDateOrder(int line, String example) implements Reading {}

  /** The file is not Unicode, and more than one code page could be meant. Likeliest first. */
  record WhichEncoding(List<Spelling> spellings) implements Reading {}

  /** Some of the file's words, as one encoding spells them. */
  record Spelling(Charset charset, String sample) {}
}
