package org.hearken.acquisition.formats.csv;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A column of a table, known by its heading: "Cz (µV)" has the name Cz and the unit µV. */
record CsvColumn(int index, String name, String unit, Role role) {
  enum Role {
    TIME,
    MARKER,
    SIGNAL,
    IGNORED
  }

  static final String UNITS = "[uµμmn]?V|[uµμmn]?s|(?:milli|micro)?sec(?:ond)?s?|msec";
  private static final Pattern BRACKETED = Pattern.compile("(.+?)\\s*[(\\[](.+)[)\\]]");
  private static final Pattern SUFFIXED = Pattern.compile("(?i)(.+?)(?:[ _/]| in )(" + UNITS + ")");

  private static final Pattern IGNORED =
      Pattern.compile(
          "(?i)|unnamed.*|#|n|row|index|(sample|frame)s?[ _]?(index|number|no\\.?)?"
              + "|.*(event|marker).*(date|time|duration).*");
  private static final Pattern TIME =
      Pattern.compile("(?i).*time.*|t|m?s|(milli)?sec(ond)?s?|zeit|temps|tiempo");
  private static final Pattern MARKER =
      Pattern.compile(
          "(?i).*(marker|trig|event|annotation).*|stim.*|sti ?\\d+|status|labels?|ttl|marks?");

  static CsvColumn of(int index, String heading) {
    for (Pattern form : List.of(BRACKETED, SUFFIXED)) {
      Matcher parts = form.matcher(heading);
      if (parts.matches()) {
        return new CsvColumn(index, parts.group(1), parts.group(2).strip(), role(parts.group(1)));
      }
    }
    Role role = role(heading);
    boolean namedByUnit = role == Role.TIME && heading.matches("(?i)" + UNITS);
    return new CsvColumn(index, heading, namedByUnit ? heading : "", role);
  }

  private static Role role(String name) {
    if (IGNORED.matcher(name).matches()) {
      return Role.IGNORED;
    }
    if (TIME.matcher(name).matches()) {
      return Role.TIME;
    }
    return MARKER.matcher(name).matches() ? Role.MARKER : Role.SIGNAL;
  }
}
