package org.hearken.app.session;

import org.hearken.analysis.RunResult;
import org.jspecify.annotations.Nullable;

/** A run as it stands. */
public record RunStatus(
    RunRequest request, Phase phase, RunResult result, double seconds, @Nullable String problem) {}
