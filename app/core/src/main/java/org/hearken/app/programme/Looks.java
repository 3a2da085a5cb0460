package org.hearken.app.programme;

import org.hearken.analysis.AnalysisSettings;
import org.hearken.app.protocol.Protocol;

/** A programme's runs must end by themselves, even under a protocol that looks only once. */
final class Looks {
  private static final int EVERY = 10;
  private static final int UP_TO = 120;

  private Looks() {}

  static AnalysisSettings of(Protocol protocol) {
    AnalysisSettings settings = protocol.analysis();
    return settings.sequential() ? settings : settings.withLooks(EVERY, UP_TO);
  }
}
