package org.hearken.app.recording;

import org.hearken.analysis.DropReason;
import org.hearken.analysis.Grounds;
import org.jspecify.annotations.Nullable;

/** What an annotation in one of Hearken's recordings says. */
public sealed interface Mark {
  /** A run begins. */
  record Begin(RunHeader header) implements Mark {}

  /** A stimulus began here. */
  record Stimulus(String label) implements Mark {}

  /** A stimulus was played about here, but gives no sweep. */
  record Dropped(String label, DropReason why) implements Mark {}

  /** Samples were lost, and no sweep may use what stands in for them. */
  record Gap(long frames) implements Mark {}

  /** One lost packet was replaced by a straight line. */
  record Bridged(long frames) implements Mark {}

  /** A run ends, perhaps with grounds that its samples cannot show. */
  record End(String label, @Nullable Grounds overriding) implements Mark {}
}
