package org.hearken.acquisition;

import java.io.IOException;

/** Any source of samples: a wireless unit, a serial board, a capture or a replayed file. */
public interface Amplifier extends AutoCloseable {
  Capabilities capabilities();

  /**
   * Opens the link and streams every channel, playing nothing. What can be known to be wrong at
   * once, such as a missing port, is thrown, with the cause in words for the operator.
   */
  void listen(FrameSink sink) throws IOException;

  LinkHealth health();

  /** Returns once the sink has had its last call. Closing twice is harmless. */
  @Override
  void close();
}
