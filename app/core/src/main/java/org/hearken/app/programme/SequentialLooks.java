package org.hearken.app.programme;

import org.hearken.analysis.AnalysisSettings;
import org.hearken.app.protocol.Protocol;

/** A programme's runs must end by themselves, even under a protocol that looks only once. */
final class SequentialLooks {
  private static final int EVERY = 10;
  private static final int UP_TO = 120;

  private SequentialLooks() {}

  static AnalysisSettings of(Protocol protocol) {
    AnalysisSettings settings = protocol.analysis();
    return settings.sequential() ? settings : settings.withLooks(EVERY, UP_TO);
  }
}
