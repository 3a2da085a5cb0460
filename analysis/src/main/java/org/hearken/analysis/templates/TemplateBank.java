package org.hearken.analysis.templates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hearken.analysis.maths.Vectors;
import org.hearken.analysis.paradigm.Paradigm;
import org.hearken.analysis.paradigm.Templates;
import org.jetbrains.annotations.ApiStatus;

/** The responses that the template test looks for, and how likely each is beforehand. */
@ApiStatus.Internal
public final class TemplateBank {
  /** Templates of one {@code shape} differ only in latency. The chances need not add up to 1. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  @ApiStatus.Internal
  public record Template(int shape, double latencyMs, double[] steps, double chance) {
    Template withChance(double other) {
      return new Template(shape, latencyMs, steps, other);
    }
  }

  private static final Map<Paradigm, List<Template>> BANKS = new ConcurrentHashMap<>();

  /** What stays with the paradigm's bank, in case this run is unlike the known ones. */
  private static final double UNLEARNED_SHARE = 0.15;

  private TemplateBank() {}

  public static List<Template> of(Paradigm paradigm) {
    return BANKS.computeIfAbsent(paradigm, TemplateBank::bank);
  }

  /**
   * Favours the templates that fit a known response, or come a little later. The known waveform
   * joins them, and counts for most where it holds more than noise beyond the best of them.
   */
  public static List<Template> of(
      Paradigm paradigm, double[] knownSteps, int knownSweeps, Whitener whitener) {
    List<Template> bank = of(paradigm);
    double[] white = whitener.whiten(knownSteps);
    double[] fits = new double[bank.size()];
    for (int i = 0; i < fits.length; i++) {
      double[] template = whitener.whiten(bank.get(i).steps());
      double match = Math.max(0, Vectors.dot(white, template));
      fits[i] = knownSweeps * match * match / Vectors.dot(template, template);
    }
    double best = Arrays.stream(fits).max().orElseThrow();
    double beyondNoise = knownSweeps * Vectors.dot(white, white) - best - 1.5 * white.length;
    double ownShare = beyondNoise > best / 2 ? 0.7 : 0.05;

    double[] learned =
        learnedChances(bank, fits, best, paradigm.templates().latencies().quieterMs());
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
      templates.add(new Template(-1, 0, delayed(paradigm, knownSteps, halfBins), ownShare / 3));
    }
    return templates;
  }

  private static double[] learnedChances(
      List<Template> bank, double[] fits, double best, double delayMs) {
    double[] chances = new double[bank.size()];
    for (int from = 0; from < fits.length; from++) {
      Template fitted = bank.get(from);
      // Half the log-likelihood: no template is quite the patient's waveform.
      double belief = fitted.chance() * StrictMath.exp((fits[from] - best) / 4);
      for (int to = 0; to < chances.length; to++) {
        if (bank.get(to).shape() == fitted.shape()) {
          double laterMs = bank.get(to).latencyMs() - fitted.latencyMs();
          chances[to] += belief * ResponseShapes.bump(laterMs - delayMs, delayMs);
        }
      }
    }
    return chances;
  }

  /** Only what follows the onset is kept: the rest is noise. */
  private static double[] delayed(Paradigm paradigm, double[] steps, int halfBins) {
    double[] later = new double[steps.length];
    for (int i = Math.max(1, paradigm.indexAt(0) / Steps.width(paradigm)); i < later.length; i++) {
      later[i] = (steps[i - halfBins / 2] + steps[i - (halfBins + 1) / 2]) / 2;
    }
    return later;
  }

  private static List<Template> bank(Paradigm paradigm) {
    List<Templates.Shape> shapes = paradigm.templates().shapes();
    Templates.Latencies latencies = paradigm.templates().latencies();
    List<Template> bank = new ArrayList<>();
    for (int shape = 0; shape < shapes.size(); shape++) {
      for (int i = 0; i < latencies.count(); i++) {
        double ms = latencies.fromMs() + i * latencies.everyMs();
        double chance = ResponseShapes.bump(ms - latencies.likeliestMs(), latencies.spreadMs());
        bank.add(
            new Template(shape, ms, ResponseShapes.of(paradigm, shapes.get(shape), ms), chance));
      }
    }
    return List.copyOf(bank);
  }
}
