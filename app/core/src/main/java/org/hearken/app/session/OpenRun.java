package org.hearken.app.session;

import org.hearken.analysis.RunResult;
import org.hearken.analysis.paradigm.Paradigm;
import org.hearken.app.programme.Trial;
import org.hearken.stimulus.Sound;
import org.jspecify.annotations.Nullable;

/** A run of a test, from its first stimulus until it is saved. */
final class OpenRun {
  final Trial trial;
  final String label;

  final @Nullable Sound masker;
  private final Sound sound;

  /** Stimuli that are chosen and not withdrawn. */
  int chosen;

  int judged;
  RunResult result;

  OpenRun(Trial trial, String label, SoundSource source, RunResult result) {
    this.trial = trial;
    this.label = label;
    this.result = result;
    sound = source.sound(trial.stimulus());
    masker = source.masker(trial.stimulus()).orElse(null);
  }

  /** The latest so many stimuli, whose polarity alternates from one train into the next. */
  Sound latestTrain(int count, int audioRateHz) {
    double intervalFrames = spacing().intervalMs() * audioRateHz / 1000;
    return ((chosen - count) % 2 == 0 ? sound : sound.inverted()).train(count, intervalFrames);
  }

  Paradigm.Spacing spacing() {
    return trial.settings().paradigm().spacing();
  }

  LiveRun live() {
    return new LiveRun(trial.stimulus(), trial.settings(), result);
  }
}
