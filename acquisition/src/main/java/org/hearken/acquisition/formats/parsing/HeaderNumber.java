package org.hearken.acquisition.formats.parsing;

import java.util.regex.Pattern;
import org.hearken.acquisition.files.BadRecordingException;

/** A number in a header or a table, with a decimal point or comma. */
public final class HeaderNumber {
  private static final Pattern FORM =
      Pattern.compile("[+-]?(\\d{1,40}([.,]\\d{0,60})?|[.,]\\d{1,60})([eE][+-]?0?\\d{1,2})?");

  private HeaderNumber() {}

  /** Finite, or NaN if the text is no number. */
  public static double parse(String text) {
    String bare = text.trim();
    return FORM.matcher(bare).matches() ? Double.parseDouble(bare.replace(',', '.')) : Double.NaN;
  }

  static double required(String text, String name) throws BadRecordingException {
    double value = parse(text);
    if (Double.isNaN(value)) {
      throw new BadRecordingException(
          "the header's " + name + " is " + quoted(text) + ", not a number");
    }
    return value;
  }

  public static long count(String text, String name) throws BadRecordingException {
    double value = required(text, name);
    if (value < 0 || value > 1e15 || value != Math.rint(value)) {
      throw new BadRecordingException(
          "the header's " + name + " is " + quoted(text) + ", which is no count");
    }
    return (long) value;
  }

  /** A damaged field, made fit for a message. */
  public static String quoted(String text) {
    String bare = text.trim().replaceAll("\\p{Cc}", "?");
    return '"' + (bare.length() > 40 ? bare.substring(0, 40) + "..." : bare) + '"';
  }

  /** A rate worked out from other fields, without the rounding that the division added. */
  public static double rate(double hz) {
    return Math.abs(hz - Math.rint(hz)) < 1e-9 * hz ? Math.rint(hz) : hz;
  }
}
