package org.hearken.app.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.hearken.app.clinic.Clinic;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What a window has open in the data folder, and must close. Call off the FX thread. */
final class HeldClinic {
  private static final Logger LOG = LoggerFactory.getLogger(HeldClinic.class);

  private final Path dataFolder;
  private volatile @Nullable Clinic clinic;
  private volatile @Nullable ErrorLog log;

  HeldClinic(Path dataFolder) {
    this.dataFolder = dataFolder;
  }

  /** Comes before each attempt to open the clinic. */
  void prepare() {
    try {
      if (log == null) {
        log = new ErrorLog(dataFolder);
      }
    } catch (IOException e) {
      // Opening the clinic comes next, and tells the operator what is wrong with the folder.
      LOG.warn("The error log could not be opened", e);
    }
    // An attempt that failed after opening the clinic would otherwise find it in use.
    Optional.ofNullable(clinic).ifPresent(Clinic::close);
    clinic = null;
  }

  Clinic hold(Clinic opened) {
    clinic = opened;
    return opened;
  }

  void close() {
    try {
      Optional.ofNullable(clinic).ifPresent(Clinic::close);
    } finally {
      Optional.ofNullable(log).ifPresent(ErrorLog::close);
    }
  }
}
