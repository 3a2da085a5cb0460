package org.hearken.patients;

import java.io.OutputStream;

/** Records that can be written out whole. */
@FunctionalInterface
public interface DumpSource {
  /** Writes every table as of one moment, unencrypted. The stream is left open. */
  void dump(OutputStream out);
}
