package org.hearken.app.session;

import java.io.IOException;
import java.nio.file.Path;
import org.hearken.acquisition.cc3200.Cc3200Emulator;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.RunResult;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.Ear;

/** A driver and an emulator joined over loopback, with the mode switch left to the test. */
record EmulatedBooth(Cc3200Emulator emulator, Booth booth) implements AutoCloseable {
  static EmulatedBooth of(Cc3200Emulator.Builder builder) throws IOException {
    Cc3200Emulator emulator = builder.lockstep(true).speed(Double.POSITIVE_INFINITY).start();
    return new EmulatedBooth(
        emulator,
        Booth.connect(DeviceChoice.SIMULATED, new SimulatedUnit(emulator).driver(), null));
  }

  RunResult bench(int hz, double dbFs, int sweeps, Path file) {
    return new Bench(booth)
        .play(
            Ear.RIGHT,
            hz,
            new DbFs(dbFs),
            sweeps,
            AnalysisSettings.standard(AgeGroup.ADULT),
            file,
            result -> {})
        .result();
  }

  @Override
  public void close() throws IOException {
    booth.close();
    emulator.close();
  }
}
