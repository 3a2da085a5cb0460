package org.hearken.app.offline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.Recording;
import org.hearken.analysis.Grounds;
import org.hearken.app.recording.EegCopy;
import org.hearken.app.recording.Mark;
import org.hearken.app.recording.RunHeader;
import org.jspecify.annotations.Nullable;

/**
 * Copies one derivation of any recording into Hearken's own form. Only the times of the chosen
 * events go with it: none of the file's text does, since any of it may hold a name.
 */
public final class Transcription {
  /** A rate that is rounded by less than this moves a peak by under half a millisecond. */
  private static final double NEGLIGIBLE_RATE_SHARE = 0.001;

  /**
   * A run to make of a file's events.
   *
   * @param overriding why it is inconclusive whatever the samples say, if it is
   */
  public record Part(RunHeader header, Set<String> events, @Nullable Grounds overriding) {}

  private final Recording recording;
  private final Derivation derivation;
  private final Timeline timeline;
  private final ChannelWatch watch;
  private final List<String> warnings;
  private double peakUv;
  private long samples;

  /** Reads the channels through once, for their range and their faults. */
  public Transcription(Recording recording, Montage montage) throws IOException {
    this.recording = recording;
    derivation = Derivation.of(recording.channels(), montage);
    timeline = new Timeline(recording.gaps(), derivation.rateHz());
    watch = new ChannelWatch(derivation.channels());
    recording.read(derivation.indices(), this::measure);
    warnings = new ArrayList<>(recording.warnings());
    warnings.addAll(watch.verdict());
  }

  private void measure(double[][] uv, int count) {
    watch.accept(uv, count);
    double[] mixed = derivation.mix(uv, count);
    for (int i = 0; i < count; i++) {
      peakUv = Double.isFinite(mixed[i]) ? Math.max(peakUv, Math.abs(mixed[i])) : peakUv;
    }
  }

  /** Writes the copy, once, and gives the warnings. */
  public List<String> write(Path file, LocalDateTime start, List<Part> parts, double latencyMs)
      throws IOException {
    int rateHz = (int) Math.round(derivation.rateHz());
    if (Math.abs(rateHz / derivation.rateHz() - 1) > NEGLIGIBLE_RATE_SHARE) {
      warnings.add(
          String.format(
              Locale.ROOT, "The rate of %.2f Hz is stored as %d Hz.", derivation.rateHz(), rateHz));
    }
    if (!timeline.pauses().isEmpty()) {
      warnings.add(
          "The recording has gaps (" + timeline.pauses().size() + "); no sweep spans one.");
    }
    if (timeline.shortened()) {
      warnings.add("The gaps are shortened to an hour in all.");
    }
    try (EegCopy copy = new EegCopy(file, rateHz, peakUv, start)) {
      parts.forEach(part -> copy.mark(0, new Mark.Begin(part.header())));
      CopiedEvents events = new CopiedEvents(timeline, watch, parts, latencyMs);
      for (Event event : recording.events()) {
        events.copy(event.seconds(), Mark.of(event, derivation.rateHz()), copy);
      }
      warnings.addAll(events.warnings());
      copySamples(copy);
      events.end(copy);
    }
    return List.copyOf(warnings);
  }

  private void copySamples(EegCopy copy) throws IOException {
    Deque<Timeline.Pause> ahead = new ArrayDeque<>(timeline.pauses());
    try {
      recording.read(
          derivation.indices(),
          (uv, count) -> {
            double[] mixed = derivation.mix(uv, count);
            try {
              for (int i = 0; i < count; i++, samples++) {
                while (!ahead.isEmpty() && ahead.element().sample() <= samples) {
                  copy.skip(ahead.remove().frames());
                }
                copy.append(mixed[i]);
              }
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (UncheckedIOException e) {
      throw new IOException(Objects.requireNonNull(e.getCause()).getMessage(), e);
    }
  }
}
