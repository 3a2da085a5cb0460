package org.hearken.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The responses that the template test looks for, and how likely each is beforehand. */
final class TemplateBank {
  /** Templates of one {@code shape} differ only in latency. The chances need not add up to 1. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Template(int shape, double latencyMs, double[] steps, double chance) {
    Template withChance(double other) {
      return new Template(shape, latencyMs, steps, other);
    }
  }

  private static final List<Template> ADULT = adult();
  private static final List<Template> INFANT = infant();

  /** What stays with the age group's bank, in case this run is unlike the known ones. */
  private static final double UNLEARNED_SHARE = 0.15;

  /** A quieter sound's response comes later, by about this much, give or take as much again. */
  private static final double DELAY_MS = 12;

  private TemplateBank() {}

  static List<Template> of(AgeGroup age) {
    return age == AgeGroup.ADULT ? ADULT : INFANT;
  }

  /**
   * Favours the templates that fit a known response, or come a little later. The known waveform
   * joins them, and counts for most where it holds more than noise beyond the best of them.
   */
  static List<Template> of(AgeGroup age, KnownResponse known, Whitener whitener) {
    List<Template> bank = of(age);
    double[] white = whitener.whiten(known.steps());
    double[] fits = new double[bank.size()];
    for (int i = 0; i < fits.length; i++) {
      double[] template = whitener.whiten(bank.get(i).steps());
      double match = Math.max(0, Vectors.dot(white, template));
      fits[i] = known.sweeps() * match * match / Vectors.dot(template, template);
    }
    double best = Arrays.stream(fits).max().orElseThrow();
    double beyondNoise = known.sweeps() * Vectors.dot(white, white) - best - 1.5 * white.length;
    double ownShare = beyondNoise > best / 2 ? 0.7 : 0.05;

    double[] learned = learnedChances(bank, fits, best);
    double learnedSum = Arrays.stream(learned).sum();
    double usualSum = bank.stream().mapToDouble(Template::chance).sum();
    List<Template> templates = new ArrayList<>();
    for (int i = 0; i < learned.length; i++) {
      Template template = bank.get(i);
      templates.add(
          template.withChance(
              UNLEARNED_SHARE * template.chance() / usualSum
                  + (1 - UNLEARNED_SHARE - ownShare) * learned[i] / learnedSum));
    }
    for (int halfBins = 0; halfBins < 3; halfBins++) {
      templates.add(new Template(-1, 0, delayed(known.steps(), halfBins), ownShare / 3));
    }
    return templates;
  }

  private static double[] learnedChances(List<Template> bank, double[] fits, double best) {
    double[] chances = new double[bank.size()];
    for (int from = 0; from < fits.length; from++) {
      Template fitted = bank.get(from);
      // Half the log-likelihood: no template is quite the patient's waveform.
      double belief = fitted.chance() * StrictMath.exp((fits[from] - best) / 4);
      for (int to = 0; to < chances.length; to++) {
        if (bank.get(to).shape() == fitted.shape()) {
          double laterMs = bank.get(to).latencyMs() - fitted.latencyMs();
          chances[to] += belief * ResponseShapes.bump(laterMs - DELAY_MS, DELAY_MS);
        }
      }
    }
    return chances;
  }

  /** Only what follows the onset is kept: the rest is noise. */
  private static double[] delayed(double[] steps, int halfBins) {
    double[] later = new double[steps.length];
    for (int i = AgeGroup.BASELINE_MS / Steps.BIN_MS; i < later.length; i++) {
      later[i] = (steps[i - halfBins / 2] + steps[i - (halfBins + 1) / 2]) / 2;
    }
    return later;
  }

  private static List<Template> adult() {
    List<Template> bank = new ArrayList<>();
    for (int toP2Ms = 70; toP2Ms <= 110; toP2Ms += 20) {
      for (int n1Ms = 80; n1Ms <= 180; n1Ms += 10) {
        bank.add(
            new Template(
                toP2Ms,
                n1Ms,
                ResponseShapes.adult(n1Ms, toP2Ms),
                ResponseShapes.bump(n1Ms - 120, 25)));
      }
    }
    return List.copyOf(bank);
  }

  private static List<Template> infant() {
    double[][] widthsAndTroughs = {{30, 0.3}, {45, 0}, {60, 0.5}};
    List<Template> bank = new ArrayList<>();
    for (int shape = 0; shape < widthsAndTroughs.length; shape++) {
      for (int p1Ms = 110; p1Ms <= 330; p1Ms += 20) {
        double[] steps =
            ResponseShapes.infant(p1Ms, widthsAndTroughs[shape][0], widthsAndTroughs[shape][1]);
        bank.add(new Template(shape, p1Ms, steps, ResponseShapes.bump(p1Ms - 210, 60)));
      }
    }
    return List.copyOf(bank);
  }
}
