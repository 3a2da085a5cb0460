package org.hearken.app.session;

import java.util.Arrays;
import java.util.function.Consumer;
import org.hearken.analysis.loopback.Stretch;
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

  private final Rig rig;
  private final Consumer<ImpedanceStatus> readings;
  private final DbFs level;
  private final Sound drive;
  private @Nullable ModeProbe probe;
  private @Nullable Cue cue;
  private long nextReadingFrame;
  private boolean stopped;

  ImpedanceActivity(Rig rig, Consumer<ImpedanceStatus> readings) {
    this.rig = rig;
    this.readings = readings;
    level = new DbFs(rig.profile().impedanceDriveDbFs());
    drive =
        Sound.inBoth(new ToneBurst(DRIVE_HZ, 30, DRIVE_SECONDS * 1000).render(rig.rateHz(), level));
  }

  @Override
  public boolean tick() {
    if (stopped) {
      return false;
    }
    if (rig.linkQuiet()) {
      withdraw();
      readings.accept(new ImpedanceStatus(null, Messages.of("link.quiet")));
    } else if (cue != null) {
      read(cue);
    } else if (probe == null) {
      probe = new ModeProbe(rig);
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
      cue = rig.playlist().cue(drive, 0);
      nextReadingFrame = rig.history().end() + rig.frames(SETTLING_SECONDS);
    } else {
      String problem =
          result instanceof ProbeResult.Nothing ? "impedance.nothing" : "impedance.onRecord";
      readings.accept(new ImpedanceStatus(null, Messages.of(problem)));
    }
  }

  private void read(Cue playing) {
    long end = rig.history().end();
    if (rig.playlist().position() >= playing.endFrame()) {
      cue = null;
    } else if (end >= nextReadingFrame) {
      nextReadingFrame = end + rig.frames(READING_SECONDS / 2);
      long from = end - rig.frames(READING_SECONDS);
      double reference = gain(rig.history().loopback(from, end));
      // The loop-back returns its outputs in full, which no electrode can: the switch has moved.
      if (reference > rig.profile().loopbackGain() * (rig.markerWired() ? 0.9 : 1.5)) {
        withdraw();
        readings.accept(new ImpedanceStatus(null, Messages.of("impedance.onRecord")));
        return;
      }
      double active = gain(rig.history().eeg(from, end));
      readings.accept(
          new ImpedanceStatus(
              new Impedances(kOhm(active), kOhm(reference)), null, active, reference));
    }
  }

  /** The median over single cycles, since a lost packet turns the phase of all that follows it. */
  private double gain(Stretch returned) {
    int cycle = rig.rateHz() / DRIVE_HZ;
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
    return Math.round(10 * Math.min(Impedances.OPEN_KOHM, rig.profile().divider().kOhm(gain)))
        / 10.0;
  }

  private void withdraw() {
    rig.playlist().withdraw();
    cue = null;
    probe = null;
  }
}
