package org.hearken.stimulus;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Turns a stimulus into samples, or refuses it. Safe to share between threads. */
public final class Renderer {
  private record Masker(Transducer earphone, Ear ear, int hz, DbHl level) {}

  private final int rateHz;
  private final List<Calibration> calibrations;
  private final LevelLimits limits;
  private final double rampMs;
  private final double plateauMs;
  private final List<SpeechSound> sounds;
  private final Map<Masker, Sound> maskers = new ConcurrentHashMap<>();

  public Renderer(
      int rateHz,
      List<Calibration> calibrations,
      LevelLimits limits,
      double rampMs,
      double plateauMs,
      List<SpeechSound> sounds) {
    this.rateHz = rateHz;
    this.calibrations = List.copyOf(calibrations);
    this.limits = limits;
    this.rampMs = rampMs;
    this.plateauMs = plateauMs;
    this.sounds = List.copyOf(sounds);
  }

  /**
   * The sound without its masker. An earphone or the bone vibrator is on the test ear's output, and
   * the loudspeaker on the right output.
   *
   * @throws SoundRefusedException if the sound or its masker may not or cannot be played
   */
  public Sound render(Stimulus stimulus, boolean loudConfirmed) {
    float[] samples =
        stimulus.match(tone -> tone(tone, loudConfirmed), speech -> speech(speech, loudConfirmed));
    return Sound.in(
        stimulus.transducer() == Transducer.SOUND_FIELD ? Ear.RIGHT : stimulus.ear(), samples);
  }

  /**
   * The noise for the other ear's output, to be looped. Equal maskers give the same object. A tone
   * from an earphone is masked through its pair, and bone through the first calibrated earphone.
   */
  public Optional<Sound> masker(Stimulus stimulus) {
    return stimulus.asTone().flatMap(tone -> masker(tone, true));
  }

  /** What would carry the noise for a tone from this transducer. */
  public Optional<Transducer> maskingEarphone(Transducer ofTone) {
    return Masking.earphone(
        ofTone, calibrations.stream().map(c -> c.coupler().transducer()).toList());
  }

  /** Whether it could be played once confirmed. */
  public boolean playable(Stimulus stimulus) {
    try {
      render(stimulus, true);
      return true;
    } catch (SoundRefusedException e) {
      return false;
    }
  }

  private float[] tone(Stimulus.Tone tone, boolean confirmed) {
    if (tone.ear() == Ear.BOTH && tone.transducer() != Transducer.SOUND_FIELD) {
      throw SoundRefusedException.of("oneEar");
    }
    limits.check(tone.transducer(), tone.hz(), tone.level(), confirmed);
    DbFs level = calibration(tone.transducer()).toDbFs(tone.ear(), tone.hz(), tone.level());
    float[] samples = new ToneBurst(tone.hz(), rampMs, plateauMs).render(rateHz, level);
    masker(tone, confirmed);
    return samples;
  }

  private float[] speech(Stimulus.Speech speech, boolean confirmed) {
    limits.check(speech.level(), confirmed);
    SpeechSound sound =
        sounds.stream()
            .filter(s -> s.name().equals(speech.sound()))
            .findFirst()
            .orElseThrow(() -> SoundRefusedException.of("unknownSound", speech.sound()));
    return sound.render(
        rateHz, calibration(Transducer.SOUND_FIELD).toDbFs(sound.name(), speech.level()));
  }

  private Optional<Sound> masker(Stimulus.Tone tone, boolean confirmed) {
    DbHl level = tone.masker();
    if (level == null) {
      return Optional.empty();
    }
    Masker masker = new Masker(earphone(tone.transducer()), tone.ear().other(), tone.hz(), level);
    try {
      limits.checkEarphone(masker.earphone(), level, confirmed);
      return Optional.of(maskers.computeIfAbsent(masker, this::noise));
    } catch (SoundRefusedException e) {
      boolean tooLoud =
          confirmed
              && level.value() > 0
              && calibration(masker.earphone()).covers(masker.ear(), masker.hz());
      throw SoundRefusedException.of(
          tooLoud ? "maskerTooLoud" : "masker", String.valueOf(e.getMessage()));
    }
  }

  private Sound noise(Masker masker) {
    DbFs hidden = calibration(masker.earphone()).toDbFs(masker.ear(), masker.hz(), masker.level());
    return Sound.in(masker.ear(), MaskingNoise.render(rateHz, masker.hz(), hidden));
  }

  private Transducer earphone(Transducer ofTone) {
    String refusal = ofTone == Transducer.SOUND_FIELD ? "maskerInField" : "maskerNeedsEarphone";
    return maskingEarphone(ofTone).orElseThrow(() -> SoundRefusedException.of(refusal));
  }

  private Calibration calibration(Transducer transducer) {
    return calibrations.stream()
        .filter(c -> c.coupler().transducer() == transducer)
        .findFirst()
        .orElseThrow(() -> SoundRefusedException.of("noCalibration." + transducer));
  }
}
