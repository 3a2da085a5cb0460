package org.hearken.app.session;

import java.util.List;
import org.hearken.app.programme.PointStatus;
import org.jspecify.annotations.Nullable;

/**
 * An automatic test as it stands. Its finished runs are in the session's record.
 *
 * @param open the runs in progress, the one with the latest sweep last
 * @param points the audiogram's points; none in an aided test
 */
public record TestStatus(
    Phase phase,
    double seconds,
    @Nullable String problem,
    List<LiveRun> open,
    List<PointStatus> points) {}
