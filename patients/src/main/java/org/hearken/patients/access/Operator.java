package org.hearken.patients.access;

import java.util.UUID;

/** A person who signs in. */
public record Operator(UUID id, String name, Role role) {
  /** The demo clinic's only operator, who has no password. */
  public static final Operator DEMO = new Operator(new UUID(0, 0), "Demo", Role.ADMINISTRATOR);

  public boolean isAdministrator() {
    return role == Role.ADMINISTRATOR;
  }
}
