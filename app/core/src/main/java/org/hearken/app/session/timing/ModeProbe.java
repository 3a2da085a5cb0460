package org.hearken.app.session.timing;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hearken.analysis.loopback.Match;
import org.hearken.analysis.loopback.Stretch;
import org.hearken.stimulus.Chirp;
import org.hearken.stimulus.Cue;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.Sound;
import org.jetbrains.annotations.ApiStatus;

/**
 * Finds the position of the mode switch with a faint chirp. Left on Impedance, the switch would
 * send a stimulus into the forehead electrode, so nothing louder is played until this has answered.
 */
@ApiStatus.Internal
public final class ModeProbe {
  private static final int ATTEMPTS = 5;

  /** A probe that the link has damaged shows that sound comes back, so more of those are tried. */
  private static final int DAMAGED_ATTEMPTS = 10;

  private static final double SEEN_SCORE = 7;

  /** Earlier sound must have left the unit's queue, or it could be taken for the probe. */
  private static final double SILENCE_BEFORE_SECONDS = 0.75;

  /** When to look: after the usual delay, then after that of a full queue on a slow link. */
  private static final double[] LOOKS_SECONDS = {0.7, 1.6};

  private final UnitConnection connection;
  private final boolean fedBack;
  private final Sound chirp;
  private final double[] sent;
  private Cue cue;
  private long listeningFrom = -1;
  private int look;
  private int attempts;
  private int damagedAttempts;
  private boolean damaged;
  private ProbeResult best = new ProbeResult.Nothing();

  public ModeProbe(UnitConnection connection) {
    this(connection, false);
  }

  /** {@code fedBack} if an output may be wired to the EEG input on purpose, as on a bench. */
  public ModeProbe(UnitConnection connection, boolean fedBack) {
    this.fedBack = fedBack;
    this.connection = connection;
    chirp =
        Sound.inBoth(Chirp.render(connection.rateHz(), new DbFs(connection.profile().probeDbFs())));
    sent = connection.returned(chirp);
    cue = cueChirp();
  }

  /** The answer, once there is one. */
  public Optional<ProbeResult> poll() {
    long end = connection.history().end();
    if (cue.cancelled() || (listeningFrom < 0 && !startListening(end))) {
      return Optional.empty();
    }
    if (end - listeningFrom < connection.frames(LOOKS_SECONDS[look])) {
      return Optional.empty();
    }
    ProbeResult result = judge(listeningFrom + connection.frames(LOOKS_SECONDS[look]));
    if (result instanceof ProbeResult.Recording || result instanceof ProbeResult.Impedance) {
      return Optional.of(result);
    }
    if (result instanceof ProbeResult.WrongGain) {
      if (best instanceof ProbeResult.WrongGain) {
        return Optional.of(result);
      }
      best = result;
    } else if (++look < LOOKS_SECONDS.length) {
      return Optional.empty();
    }
    if (damaged ? ++damagedAttempts == DAMAGED_ATTEMPTS : ++attempts == ATTEMPTS) {
      return Optional.of(new ProbeResult.Nothing());
    }
    cue = cueChirp();
    listeningFrom = -1;
    look = 0;
    return Optional.empty();
  }

  private Cue cueChirp() {
    return connection
        .playlist()
        .cue(chirp, connection.playlist().silentFrom() + connection.frames(SILENCE_BEFORE_SECONDS));
  }

  /** The probe cannot be in samples that arrived before it was sent. */
  private boolean startListening(long end) {
    int packet = connection.device().packetFrames();
    long earliest = Math.max(0, end - connection.frames(4));
    for (long at = end - packet;
        at >= earliest && connection.history().audioFramesSentBy(at) > cue.startFrame();
        at -= packet) {
      listeningFrom = at;
    }
    return listeningFrom >= 0;
  }

  private ProbeResult judge(long until) {
    Stretch eeg = connection.history().eeg(listeningFrom, until);
    Stretch loopback = connection.history().loopback(listeningFrom, until);
    Match back = connection.filter().find(loopback, sent, cue.startFrame());
    damaged = back.score() >= SEEN_SCORE && !back.whole();
    if (!seen(back, eeg.length())) {
      boolean throughActive =
          back.score() < SEEN_SCORE
              && seen(connection.filter().find(eeg, sent, cue.startFrame()), eeg.length());
      return throughActive ? new ProbeResult.Impedance() : new ProbeResult.Nothing();
    }
    Anchor anchor =
        connection.anchor(cue, listeningFrom + back.start(), back.gain(), loopback.noise());
    double gain = Math.abs(back.gain());
    boolean asProfile = Math.abs(20 * Math.log10(gain / connection.profile().loopbackGain())) < 2;
    // The ground is driven at one output's level, and a loop-back of the sum expects twice that.
    double mostFromElectrode =
        connection.profile().divider().scale() / (connection.markerWired() ? 1 : 2);
    if (fedBack && asProfile && gain >= 1.5 * mostFromElectrode) {
      return new ProbeResult.Recording(anchor);
    }
    // Crosstalk also puts some of the probe into the EEG, but leaves the loop-back's gain alone. So
    // there it takes more, and the median, which a radio's pulse can neither raise nor hide.
    double inEeg =
        Math.abs(
            asProfile ? eeg.medianGain(sent, back.start()) : eeg.fit(sent, back.start()).gain());
    double byChance = 5 * gainNoise(eeg, back.start());
    if (inEeg > byChance && inEeg > (asProfile ? 0.5 : 0.1) * gain) {
      return new ProbeResult.Impedance();
    }
    if (asProfile) {
      return new ProbeResult.Recording(anchor);
    }

    return byChance < 0.5 * gain
        ? new ProbeResult.WrongGain(anchor, gain < 1.5 * mostFromElectrode)
        : new ProbeResult.Nothing();
  }

  private boolean seen(Match match, int length) {
    return match.score() >= SEEN_SCORE
        && match.whole()
        && match.start() + sent.length + connection.device().packetFrames() <= length;
  }

  /** The EEG is mostly far below the chirp's band, so its own RMS says nothing of this. */
  private double gainNoise(Stretch eeg, int start) {
    double[] gains =
        IntStream.iterate(0, at -> at + sent.length <= eeg.length(), at -> at + sent.length / 5)
            .filter(at -> Math.abs(at - start) > sent.length / 8)
            .mapToDouble(at -> Math.abs(eeg.fit(sent, at).gain()))
            .sorted()
            .toArray();
    // The median of a normal variable's size is 0.6745 of its standard deviation.
    return gains[gains.length / 2] / 0.6745;
  }
}
