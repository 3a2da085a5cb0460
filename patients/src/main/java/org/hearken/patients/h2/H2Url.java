package org.hearken.patients.h2;

import java.nio.file.Path;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** The JDBC URL of a database file. */
@ApiStatus.Internal
public final class H2Url {
  private static final String SCHEME = "escaped";

  // WRITE_DELAY: by default a killed process loses its last commits.
  // TRACE_LEVEL_FILE: the trace would quote patients' details.
  // DB_CLOSE_ON_EXIT: a run must still be saved while the program shuts down.
  // CACHE_SIZE, in KB: the default would fill, over days, with waveforms that are read once.
  private static final String OPTIONS =
      ";WRITE_DELAY=0;TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE;CACHE_SIZE=4096";

  static {
    FilePath.register(new EscapedPath());
  }

  private H2Url() {}

  /** The name is the file's without ".mv.db". */
  public static String of(Path name) {
    // With "async", interrupting a thread does not close the file under every other thread.
    return "jdbc:h2:" + escape("async:" + name) + OPTIONS;
  }

  private static String escape(String path) {
    return SCHEME + ":" + path.replace("%", "%25").replace(";", "%3B");
  }

  /** H2's URLs cannot quote a semicolon, so a file system of ours does. H2 needs it public. */
  public static final class EscapedPath extends FilePathWrapper {
    @Override
    public String getScheme() {
      return SCHEME;
    }

    @Override
    public @Nullable FilePathWrapper wrap(@Nullable FilePath base) {
      return base == null ? null : getPath(escape(base.toString()));
    }

    @Override
    protected FilePath unwrap(String path) {
      return FilePath.get(
          path.substring(SCHEME.length() + 1).replace("%3B", ";").replace("%25", "%"));
    }
  }
}
