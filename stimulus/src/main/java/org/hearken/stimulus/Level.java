package org.hearken.stimulus;

/** How loud a sound is for the patient. */
public sealed interface Level permits DbHl, DbSpl {
  double value();
}
