package org.hearken.app.ui.session;

/** The steps of a session, in their order. */
enum Step {
  SETUP,
  IMPEDANCE,
  RECORD,
  REVIEW
}
