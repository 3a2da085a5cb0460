package org.hearken.acquisition;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Any source of samples: a wireless unit, a serial board, a capture or a replayed file. */
public interface Amplifier extends AutoCloseable {
  Capabilities capabilities();

  /**
   * Opens the link and streams every channel, playing nothing. What can be known to be wrong at
   * once, such as a missing port, is thrown, with the cause in words for the operator.
   */
  void listen(FrameSink sink) throws IOException;

  LinkHealth health();

  /** A histogram of arrival intervals, if the driver times its packets before it gathers them. */
  default Optional<List<Long>> arrivalIntervals() {
    return Optional.empty();
  }

  /** Returns once the sink has had its last call. Closing twice is harmless. */
  @Override
  void close();
}
