package org.hearken.app.offline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hearken.analysis.DropReason;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.paradigm.Paradigm;
import org.hearken.app.recording.EegCopy;
import org.hearken.app.recording.Mark;
import org.hearken.app.recording.RunHeader;

/** Turns a file's events into the marks of its copy, keeping whatever spoilt a sweep or a run. */
final class CopiedEvents {

  private final Timeline timeline;
  private final ChannelWatch watch;
  private final List<Transcription.Part> parts;
  private final double latencyMs;
  private final Map<String, RunHeader> runs = new HashMap<>();
  private final Map<String, Double> latest = new HashMap<>();
  private final Map<String, Grounds> doubts = new HashMap<>();
  private int stimuli;
  private int repeats;
  private int overlapping;

  CopiedEvents(
      Timeline timeline, ChannelWatch watch, List<Transcription.Part> parts, double latencyMs) {
    this.timeline = timeline;
    this.watch = watch;
    this.parts = parts;
    this.latencyMs = latencyMs;
    parts.forEach(part -> part.events().forEach(event -> runs.put(event, part.header())));
  }

  /** Any but a stimulus comes from a file that Hearken once wrote. */
  void copy(double seconds, Mark mark, EegCopy copy) {
    if (mark instanceof Mark.Stimulus stimulus) {
      runOf(stimulus.label()).ifPresent(run -> stimulus(seconds + latencyMs / 1000, run, copy));
    } else if (mark instanceof Mark.Dropped dropped) {
      runOf(dropped.label())
          .ifPresent(
              run ->
                  copy.mark(timeline.frame(seconds), new Mark.Dropped(run.label(), dropped.why())));
    } else if (mark instanceof Mark.End end) {
      Grounds doubt = end.overriding();
      if (doubt != null) {
        runOf(end.label()).ifPresent(run -> doubts.put(run.label(), doubt));
      }
    } else if (mark instanceof Mark.Gap
        || mark instanceof Mark.Bridged
        || mark instanceof Mark.SoftwareTimed) {
      copy.mark(timeline.frame(seconds), mark);
    }
  }

  private Optional<RunHeader> runOf(String event) {
    return Optional.ofNullable(runs.get(event));
  }

  private void stimulus(double seconds, RunHeader run, EegCopy copy) {
    Paradigm paradigm = run.settings().paradigm();
    double since = seconds - latest.getOrDefault(run.label(), Double.NEGATIVE_INFINITY);
    if (since < TimedStimulus.SAME_SOUND_SECONDS) {
      repeats++;
      return;
    }
    latest.put(run.label(), seconds);
    stimuli++;
    overlapping += since < paradigm.overlapSeconds() ? 1 : 0;
    double joined = timeline.joinedSeconds(seconds);
    // The copy has rails of its own, so it cannot show where the amplifier met its.
    boolean clipped =
        watch.clippedWithin(
            joined - paradigm.baselineMs() / 1000.0, joined + paradigm.endMs() / 1000.0);
    copy.mark(
        timeline.frame(seconds),
        clipped
            ? new Mark.Dropped(run.label(), DropReason.CLIPPED)
            : new Mark.Stimulus(run.label()));
  }

  void end(EegCopy copy) {
    for (Transcription.Part part : parts) {
      String label = part.header().label();
      copy.mark(
          copy.frames(),
          new Mark.End(label, part.overriding() == null ? doubts.get(label) : part.overriding()));
    }
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (repeats > 0) {
      warnings.add("Markers within 50 ms of the one before were left out: " + repeats + ".");
    }
    if (overlapping > stimuli / 10) {
      warnings.add(
          "Stimuli come so fast that " + overlapping + " sweeps overlap; p may be too small.");
    }
    return warnings;
  }
}
