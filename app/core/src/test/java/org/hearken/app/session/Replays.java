package org.hearken.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.analysis.RunResult;
import org.hearken.app.recording.Reanalysis;
import org.hearken.app.recording.RecordedRun;

/** Checks that a recording gives again what was seen live. */
public final class Replays {
  private Replays() {}

  public static void assertSame(Path file, RunResult live) throws IOException {
    try (Recording recording = Recordings.open(file, ReadOptions.DEFAULT)) {
      assertThat(recording.warnings()).isEmpty();
      assertThat(RecordedRun.of(recording, Reanalysis.AS_RECORDED).get(0).result())
          .usingRecursiveComparison()
          .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-6, Double.class)
          .isEqualTo(live);
    }
  }
}
