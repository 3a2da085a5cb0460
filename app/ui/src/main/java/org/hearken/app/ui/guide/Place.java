package org.hearken.app.ui.guide;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A page of the manual and a heading on it, or its top when the anchor is empty. */
record Place(String page, String anchor) {
  static final Place START = new Place("index.md", "");
  private static final Pattern LINK = Pattern.compile("([\\w-]+\\.md)?(?:#(.+))?");

  /** Where a link on this page leads, if that is within the manual. */
  Optional<Place> follow(String link) {
    Matcher parts = LINK.matcher(link);
    if (!parts.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        new Place(
            Objects.requireNonNullElse(parts.group(1), page),
            Objects.requireNonNullElse(parts.group(2), "")));
  }

  /** GitHub's rule, so that one link serves both there and here. */
  static String anchorOf(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{Nd}_ -]", "").replace(' ', '-');
  }
}
