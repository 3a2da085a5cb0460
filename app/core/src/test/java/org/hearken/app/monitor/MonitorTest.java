package org.hearken.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MonitorTest {
  @TempDir Path folder;

  @Test
  void aTakeHoldsExactlyItsOwnFramesWithItsGapsAndNotes() throws IOException {
    Path file = folder.resolve("take.bdf");
    ByHand amplifier = new ByHand(3);
    try (Monitor monitor = new Monitor(new Source(amplifier, Pace.LIVE, false))) {
      monitor.start();
      amplifier.send(130);
      Take take = monitor.record(file, Double.POSITIVE_INFINITY);
      amplifier.send(251);
      take.note("Blink, é");
      assertThatThrownBy(() -> take.note("x".repeat(501))).hasMessageContaining("500 bytes");
      assertThatThrownBy(() -> monitor.record(folder.resolve("b.bdf"), 1))
          .hasMessageContaining("already being made");
      amplifier.sink().gap(430, 20);
      amplifier.send(659);
      take.stop();
      amplifier.send(500);
      assertThat(take.finished().join()).isEmpty();
      assertThatThrownBy(() -> monitor.record(file, 1)).hasMessageContaining("never overwritten");
    }
    double[] samples = ByHand.stored(file, 2);
    assertThat(Arrays.copyOf(samples, 910))
        .containsExactly(IntStream.range(2130, 3040).asDoubleStream().toArray(), within(1e-6));
    try (Recording recording = Recordings.open(file, ReadOptions.DEFAULT)) {
      assertThat(recording.events())
          .containsExactly(
              new Event(0.25, 0, "Note: Blink, é"),
              new Event(0.3, 0.02, "BAD_gap"),
              new Event(0.91, (samples.length - 910) / 1000.0, "BAD_gap"));
    }
  }

  @Test
  void aStormOfGapsIsAllMarkedWithoutStretchingTheFile() throws IOException {
    Path file = folder.resolve("storm.bdf");
    ByHand amplifier = new ByHand(1);
    try (Monitor monitor = new Monitor(new Source(amplifier, Pace.FASTEST, false))) {
      monitor.record(file, Double.POSITIVE_INFINITY);
      monitor.start();
      for (int frame = 0; frame < 20_000; frame += 2) {
        amplifier.sink().gap(frame, 1);
        amplifier.send(2);
      }
    }
    BitSet marked = new BitSet();
    try (Recording recording = Recordings.open(file, ReadOptions.DEFAULT)) {
      recording
          .events()
          .forEach(
              gap ->
                  marked.set(
                      (int) Math.round(gap.seconds() * 1000),
                      (int) Math.round((gap.seconds() + gap.durationSeconds()) * 1000)));
    }
    assertThat(IntStream.range(0, 10_000).allMatch(n -> marked.get(2 * n))).isTrue();
    assertThat(ByHand.stored(file, 0).length).isBetween(20_000, 22_000);
  }

  @Test
  void theScopeAveragesOnAFilesMarkersAndNotOnItsNotes() throws IOException {
    ByHand amplifier = new ByHand(2);
    try (Monitor monitor = new Monitor(new Source(amplifier, Pace.FASTEST, false))) {
      monitor.start();
      try (Scope scope =
          new Scope(
              monitor,
              monitor.montage().orElseThrow(),
              new ScopeSettings(List.of(1), 0, 0, 0.5, 0, ScopeSettings.MARKERS, 0.5, 20, false))) {
        amplifier.sink().event(100, 0, "tone");
        amplifier.sink().event(200, 0, "Note: hello");
        amplifier.sink().event(300, 0, "tone");
        amplifier.send(500);
        ByHand.until(() -> scope.picture() != null);
        Picture picture = Objects.requireNonNull(scope.picture());
        assertThat(picture.sweeps()).isEqualTo(2);
        assertThat(picture.average())
            .containsExactly(IntStream.range(-2, 23).asDoubleStream().toArray());
        assertThat(picture.traces().get(0).high()).startsWith(1000, 1001).endsWith(1499);
      }
    }
  }

  @Test
  void aRecordingTooBigForItsDiskIsRefused() throws IOException {
    ByHand amplifier = new ByHand(1);
    try (Monitor monitor = new Monitor(new Source(amplifier, Pace.LIVE, false))) {
      Take take = monitor.record(folder.resolve("huge.bdf"), 1e13);
      monitor.start();
      amplifier.send(1);
      assertThat(take.finished().join().orElseThrow()).contains("MB free");
    }
    assertThat(folder).isEmptyDirectory();
  }
}
