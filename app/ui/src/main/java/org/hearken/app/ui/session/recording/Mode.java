package org.hearken.app.ui.session.recording;

/** What the Record step is used for. */
enum Mode {
  AUDIOGRAM,
  AIDED,
  SINGLE
}
