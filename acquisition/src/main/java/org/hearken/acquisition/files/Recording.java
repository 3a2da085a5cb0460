package org.hearken.acquisition.files;

import java.io.Closeable;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

/** An open recording of any format. Its samples stay on disk. */
public interface Recording extends Closeable {
  /** The signals in file order, without those that only carry events. */
  List<Channel> channels();

  /** In order of time. */
  List<Event> events();

  /** In order of time. {@link #read} gives no samples for them: it joins the two sides. */
  default List<Gap> gaps() {
    return List.of();
  }

  /** The file's patient fields. */
  default Identity identity() {
    return Identity.NONE;
  }

  /** When the first sample was taken, by the recorder's clock. */
  default Optional<LocalDateTime> start() {
    return Optional.empty();
  }

  /** What was odd about the file, and what was made of it. */
  List<String> warnings();

  /** Streams these channels, which must share one rate, from the start. */
  void read(List<Integer> channels, BlockSink sink) throws IOException;

  /**
   * The same recording with neighbouring samples averaged, down to no less than this rate, if that
   * is quicker to read. Closing either closes both.
   */
  default Recording slowedTo(double leastHz) {
    return this;
  }
}
