package org.hearken.acquisition.files;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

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

  /** What was odd about the file, and what was made of it. */
  List<String> warnings();

  /** Streams these channels, which must share one rate, from the start. */
  void read(List<Integer> channels, BlockSink sink) throws IOException;
}
