package org.hearken.app.report;

import java.util.List;
import java.util.Locale;
import org.hearken.analysis.RunResult;
import org.hearken.patients.AidedGrid;
import org.hearken.patients.Estimate;
import org.hearken.stimulus.Level;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** The words for results and settings, so that screen and paper say the same. */
public final class Wording {
  private Wording() {}

  /** A capitalised name, or a short sentence for the grounds of a decision. */
  public static String of(Enum<?> value) {
    return Messages.of(value.getDeclaringClass().getSimpleName() + "." + value.name());
  }

  /** Why a run has its outcome; for a response, the test that found it, its p and its limit. */
  public static String grounds(RunResult result) {
    return Criterion.met(result)
        .map(
            test -> {
              Figures.Against figures = onScreen().against(test, result);
              return Messages.of("detectedBy." + test, figures.p(), figures.limit());
            })
        .orElse(of(result.grounds()));
  }

  /** "500 Hz" or "2 kHz". */
  public static String frequency(int hz) {
    return onScreen().frequency(hz);
  }

  /** "Right, 2 kHz, 40 dB HL" or "Both, /m/, 65 dB SPL, aided". */
  public static String of(Stimulus stimulus) {
    return onScreen().stimulus(stimulus);
  }

  /** The corrected threshold with its interval, or words alone where there is no threshold. */
  public static String of(Estimate estimate) {
    return onScreen().estimate(estimate);
  }

  /** What a grid shows, in sentences that a parent can read. */
  public static List<String> parentSummary(AidedGrid grid) {
    return ParentSummary.of(grid);
  }

  /** "40 dB HL" or "65 dB SPL". */
  public static String level(Level level) {
    return onScreen().level(level);
  }

  /** The value alone, such as "0.32" or "0.0041", or a dash where there is none. */
  public static String p(@Nullable Double p) {
    return onScreen().p(p);
  }

  /** "Template p 0.0041" or "T² p 0.32". */
  public static String p(Criterion test, RunResult result) {
    return Messages.of("pOf." + test, p(test.p(result)));
  }

  static String midSentence(Enum<?> value) {
    return of(value).toLowerCase(Locale.ROOT);
  }

  private static Figures onScreen() {
    return new Figures(Locale.getDefault(Locale.Category.FORMAT));
  }
}
