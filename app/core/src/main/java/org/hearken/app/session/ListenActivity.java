package org.hearken.app.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.hearken.acquisition.SampleBlock;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.app.recording.Mark;
import org.hearken.app.recording.MarkedAnalysis;
import org.hearken.app.recording.Recorder;
import org.hearken.app.session.timing.UnitConnection;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** Records for a set time and plays nothing. */
final class ListenActivity implements Activity {
  private final Recorder recorder;
  private final long frames;
  private final CompletableFuture<Optional<String>> ended;

  /** {@code ended} is given the problem, if one ended it. */
  ListenActivity(
      UnitConnection connection,
      Path file,
      double seconds,
      CompletableFuture<Optional<String>> ended)
      throws IOException {
    this.ended = ended;
    frames = Math.round(seconds * connection.rateHz());
    recorder =
        new Recorder(
            file,
            connection.device().montage(),
            connection.history().end(),
            AnalysisSettings.standard(AgeGroup.ADULT),
            MarkedAnalysis.Listener.NONE);
  }

  @Override
  public void accept(SampleBlock block) throws IOException {
    if (recorder.frames() < frames) {
      recorder.accept(block);
    }
  }

  @Override
  public void gap(long firstFrame, long gapFrames) {
    recorder.mark(firstFrame, new Mark.Gap(gapFrames));
  }

  @Override
  public boolean tick() {
    if (recorder.frames() >= frames) {
      stop();
    }
    return !ended.isDone();
  }

  @Override
  public void abort(@Nullable String problem) {
    if (ended.isDone()) {
      return;
    }
    try {
      recorder.close();
      ended.complete(Optional.ofNullable(problem));
    } catch (IOException e) {
      ended.complete(Optional.of(Messages.of("failed", e.getMessage())));
    }
  }
}
