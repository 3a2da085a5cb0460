package org.hearken.app.session;

import java.util.Arrays;
import java.util.function.Consumer;
import org.hearken.analysis.loopback.Stretch;
import org.hearken.app.session.timing.ModeProbe;
import org.hearken.app.session.timing.ProbeResult;
import org.hearken.app.session.timing.UnitConnection;
import org.hearken.patients.Impedances;
import org.hearken.stimulus.Cue;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.Sound;
import org.hearken.stimulus.ToneBurst;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** Drives the ground electrode and reads what the other two return, for as long as it is wanted. */
final class ImpedanceActivity implements Activity {
  /** Low, like the EEG whose path is being measured, and clear of both mains frequencies. */
  private static final int DRIVE_HZ = 32;

  /** Then the switch is probed again, which also tops up the unit's queue. */
  private static final double DRIVE_SECONDS = 10;

  private static final double READING_SECONDS = 0.5;
  private static final double SETTLING_SECONDS = 1.15;

  private final UnitConnection connection;
  private final Consumer<ImpedanceStatus> readings;
  private final DbFs level;
  private final Sound drive;
  private @Nullable ModeProbe probe;
  private @Nullable Cue cue;
  private long nextReadingFrame;
  private boolean stopped;

  ImpedanceActivity(UnitConnection connection, Consumer<ImpedanceStatus> readings) {
    this.connection = connection;
    this.readings = readings;
    level = new DbFs(connection.profile().impedanceDriveDbFs());
    drive =
        Sound.inBoth(
            new ToneBurst(DRIVE_HZ, 30, DRIVE_SECONDS * 1000).render(connection.rateHz(), level));
  }

  @Override
  public boolean tick() {
    if (stopped) {
      return false;
    }
    if (connection.linkQuiet()) {
      withdraw();
      readings.accept(new ImpedanceStatus(null, Messages.of("link.quiet")));
    } else if (cue != null) {
      read(cue);
    } else if (probe == null) {
      probe = new ModeProbe(connection);
    } else {
      probe.poll().ifPresent(this::probed);
    }
    return true;
  }

  @Override
  public void stop() {
    stopped = true;
  }

  @Override
  public void abort(@Nullable String problem) {
    readings.accept(new ImpedanceStatus(null, problem));
  }

  private void probed(ProbeResult result) {
    probe = null;
    boolean activeOff = result instanceof ProbeResult.WrongGain wrong && wrong.couldBeElectrode();
    if (result instanceof ProbeResult.Impedance || activeOff) {
      cue = connection.playlist().cue(drive, 0);
      nextReadingFrame = connection.history().end() + connection.frames(SETTLING_SECONDS);
    } else {
      String problem =
          result instanceof ProbeResult.Nothing ? "impedance.nothing" : "impedance.onRecord";
      readings.accept(new ImpedanceStatus(null, Messages.of(problem)));
    }
  }

  private void read(Cue playing) {
    long end = connection.history().end();
    if (connection.playlist().position() >= playing.endFrame()) {
      cue = null;
    } else if (end >= nextReadingFrame) {
      nextReadingFrame = end + connection.frames(READING_SECONDS / 2);
      long from = end - connection.frames(READING_SECONDS);
      double reference = gain(connection.history().loopback(from, end));
      // The loop-back returns its outputs in full, which no electrode can: the switch has moved.
      if (reference
          > connection.profile().loopbackGain() * (connection.markerWired() ? 0.9 : 1.5)) {
        withdraw();
        readings.accept(new ImpedanceStatus(null, Messages.of("impedance.onRecord")));
        return;
      }
      double active = gain(connection.history().eeg(from, end));
      readings.accept(
          new ImpedanceStatus(
              new Impedances(kOhm(active), kOhm(reference)), null, active, reference));
    }
  }

  /** The median over single cycles, since a lost packet turns the phase of all that follows it. */
  private double gain(Stretch returned) {
    int cycle = connection.rateHz() / DRIVE_HZ;
    double counts = level.amplitude() * Short.MAX_VALUE;
    double[] sine = new double[cycle];
    double[] cosine = new double[cycle];
    Arrays.setAll(sine, i -> counts * Math.sin(2 * Math.PI * i / cycle));
    Arrays.setAll(cosine, i -> counts * Math.cos(2 * Math.PI * i / cycle));
    double[] gains = new double[returned.length() / cycle];
    Arrays.setAll(
        gains,
        n ->
            Math.hypot(
                returned.fit(sine, n * cycle).gain(), returned.fit(cosine, n * cycle).gain()));
    Arrays.sort(gains);
    return gains[gains.length / 2];
  }

  private double kOhm(double gain) {
    return Math.round(
            10 * Math.min(Impedances.OPEN_KOHM, connection.profile().divider().kOhm(gain)))
        / 10.0;
  }

  private void withdraw() {
    connection.playlist().withdraw();
    cue = null;
    probe = null;
  }
}
