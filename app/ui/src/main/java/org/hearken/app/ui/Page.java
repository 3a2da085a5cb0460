package org.hearken.app.ui;

/** The entries of the side bar. */
enum Page {
  PATIENTS,
  SESSION,
  EQUIPMENT,
  SETTINGS
}
