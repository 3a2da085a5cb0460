package org.hearken.patients.access;

/** What an operator may do. */
public enum Role {
  ADMINISTRATOR,
  AUDIOLOGIST
}
