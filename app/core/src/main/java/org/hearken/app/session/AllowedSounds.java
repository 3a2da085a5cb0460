package org.hearken.app.session;

import java.util.List;
import java.util.Optional;
import org.hearken.acquisition.Capabilities;
import org.hearken.analysis.paradigm.Caep;
import org.hearken.analysis.paradigm.Paradigm;
import org.hearken.app.programme.AidedOrder;
import org.hearken.app.programme.ThresholdOrder;
import org.hearken.app.protocol.Protocol;
import org.hearken.patients.Patient;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.LevelLimits;
import org.hearken.stimulus.Renderer;
import org.hearken.stimulus.SpeechSound;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.hearken.stimulus.text.Messages;

/** What a booth may play under a protocol and its calibrations. Each check throws its refusal. */
final class AllowedSounds {
  private final Booth booth;
  private final Paradigm paradigm;
  private final LevelLimits limits;
  private final List<SpeechSound> sounds;
  private final List<Transducer> transducers;
  private final Renderer renderer;

  AllowedSounds(
      Booth booth, Protocol protocol, List<Calibration> calibrations, List<SpeechSound> sounds) {
    this.booth = booth;
    this.sounds = sounds;
    paradigm = protocol.analysis().paradigm();
    limits = protocol.limits();
    transducers = calibrations.stream().map(one -> one.coupler().transducer()).toList();
    renderer =
        new Renderer(
            booth.connection().audioRateHz(),
            calibrations,
            limits,
            protocol.rampMs(),
            protocol.plateauMs(),
            sounds);
  }

  SoundSource source(boolean loudConfirmed) {
    return SoundSource.of(renderer, loudConfirmed);
  }

  boolean playable(Stimulus stimulus) {
    return renderer.playable(stimulus);
  }

  /** Those that are calibrated. */
  List<Transducer> transducers() {
    return transducers;
  }

  boolean oneEarAtATime() {
    return booth.connection().oneEarAtATime();
  }

  Optional<Transducer> maskingEarphone(Transducer ofTone) {
    return renderer.maskingEarphone(ofTone);
  }

  /** Those that are calibrated. */
  List<String> speechSounds() {
    return sounds.stream()
        .map(SpeechSound::name)
        .filter(name -> playable(new Stimulus.Speech(Ear.BOTH, name, new DbSpl(40), false)))
        .toList();
  }

  void check(Stimulus stimulus, boolean loudConfirmed) {
    if (booth.connection().oneEarAtATime() && stimulus.masker() != null) {
      throw new SessionException(Messages.of("marker.oneEar"));
    }
    // What can never be played is refused as that, before a confirmation is asked for.
    Paradigm.Spacing spacing = paradigm.spacing();
    renderer
        .render(stimulus, true)
        .train(spacing.perTrain(), spacing.intervalMs() * booth.connection().audioRateHz() / 1000);
    if (!loudConfirmed) {
      renderer.render(stimulus, false);
    }
  }

  void check(AidedOrder order) {
    if (order.cells().isEmpty()) {
      throw new SessionException(Messages.of("aided.empty"));
    }
    order.cells().forEach(cell -> check(cell, order.loudConfirmed()));
  }

  void check(ThresholdOrder order, Patient patient) {
    if (order.quietest().isEmpty()) {
      throw new SessionException(Messages.of("search.empty"));
    }
    if (booth.capabilities().onsets() == Capabilities.Timing.SOFTWARE) {
      throw new SessionException(Messages.of("search.untimed"));
    }
    if (!Caep.includes(paradigm)) {
      throw new SessionException(Messages.of("search.paradigm", paradigm.name()));
    }
    if (patient.hasImplant()) {
      throw new SessionException(Messages.of("search.implant"));
    }
    checkTones(order, order.loudConfirmed());
  }

  void checkTones(ThresholdOrder order, boolean loudConfirmed) {
    if (booth.connection().oneEarAtATime() && order.needsBothEars()) {
      throw new SessionException(Messages.of("marker.oneEar"));
    }
    // By bone it is the masker that can reach the order's ceiling.
    limits.checkEarphone(
        maskingEarphone(order.transducer()).orElse(order.transducer()),
        order.loudest(),
        loudConfirmed);
    order.quietest().forEach(tone -> check(tone, true));
  }
}
