package org.hearken.app.recording;

import java.io.IOException;
import org.hearken.acquisition.files.Event;
import org.hearken.analysis.DropReason;
import org.hearken.analysis.Grounds;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** What an annotation in one of Hearken's recordings says. */
public sealed interface Mark {
  /**
   * What an event says. Any other program's event is a stimulus. A run's paradigm has events of its
   * own, which {@link OwnMarks#in} joins to it.
   */
  static Mark of(Event event, double rateHz) throws IOException {
    return MarkText.parse(event, rateHz);
  }

  /** A run begins. */
  record Begin(RunHeader header) implements Mark {}

  /** A piece of the paradigm of the runs that follow, which is too long for one annotation. */
  @ApiStatus.Internal
  record ParadigmPart(String json) implements Mark {}

  /** A stimulus began here. */
  record Stimulus(String label) implements Mark {}

  /** A stimulus was played about here, but gives no sweep. */
  record Dropped(String label, DropReason why) implements Mark {}

  /** Samples were lost, and no sweep may use what stands in for them. */
  record Gap(long frames) implements Mark {}

  /** One lost packet was replaced by a straight line. */
  record Bridged(long frames) implements Mark {}

  /** No trigger saw the sounds, so every onset is early by an unknown time. */
  record SoftwareTimed() implements Mark {}

  /** A run ends, perhaps with grounds that its samples cannot show. */
  record End(String label, @Nullable Grounds overriding) implements Mark {}
}
