package org.hearken.app.recovery;

import java.util.List;
import java.util.UUID;

/** What it takes to file a recording's runs under their session. It holds no identity. */
public record TestNote(UUID sessionId, String recording, List<RunNote> runs) {}
