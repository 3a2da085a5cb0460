package org.hearken.app.offline;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.hearken.acquisition.files.BlockSink;
import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.Gap;
import org.hearken.acquisition.files.Recording;
import org.hearken.patients.backup.Progress;

/** Tells how far a reading has come, taking the last event for the recording's end. */
record WatchedRecording(Recording source, Progress progress) implements Recording {
  @Override
  public void read(List<Integer> channels, BlockSink sink) throws IOException {
    double seconds = events().stream().mapToDouble(Event::seconds).reduce(1, Math::max);
    double frames = seconds * channels().get(channels.get(0)).rateHz();
    AtomicLong done = new AtomicLong();
    source.read(
        channels,
        (uv, count) -> {
          sink.accept(uv, count);
          progress.reached(Math.min(1, done.addAndGet(count) / frames));
        });
  }

  @Override
  public List<Channel> channels() {
    return source.channels();
  }

  @Override
  public List<Event> events() {
    return source.events();
  }

  @Override
  public List<Gap> gaps() {
    return source.gaps();
  }

  @Override
  public List<String> warnings() {
    return source.warnings();
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
