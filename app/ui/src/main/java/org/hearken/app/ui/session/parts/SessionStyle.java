package org.hearken.app.ui.session.parts;

import java.util.Objects;

/** The steps' stylesheet, which a sheet drawn over them needs too. */
public final class SessionStyle {
  public static final String URL =
      Objects.requireNonNull(
              SessionStyle.class.getResource("/org/hearken/app/ui/session/session.css"))
          .toExternalForm();

  private SessionStyle() {}
}
