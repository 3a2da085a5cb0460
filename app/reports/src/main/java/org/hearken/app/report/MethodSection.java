package org.hearken.app.report;

import java.util.ArrayList;
import java.util.List;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.DetectorKind;
import org.hearken.analysis.PresentFloor;
import org.hearken.analysis.paradigm.Paradigm;
import org.hearken.app.report.pdf.Pages;
import org.hearken.app.report.pdf.Style;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** How the results were reached, from the settings that were used, and what they cannot show. */
final class MethodSection {
  private static final Style STYLE = new Style(8.5, false, Style.INK);

  private MethodSection() {}

  /** So much is kept free after it, as for a signature, which must not stand alone on a page. */
  static void print(
      Pages pages,
      String introduction,
      List<AnalysisSettings> used,
      List<String> procedures,
      double following) {
    pages.heading(Messages.of("method.title"), 60);
    pages.paragraph(introduction, STYLE);
    List<String> paragraphs =
        new ArrayList<>(
            used.stream()
                .map(AnalysisSettings::alone)
                .map(MethodSection::describe)
                .distinct()
                .toList());
    if (used.stream().anyMatch(settings -> settings.continues() != null)) {
      paragraphs.add(Messages.of("method.continued"));
    }
    if (used.stream().anyMatch(settings -> settings.detector() == DetectorKind.GUIDED)) {
      boolean learned = used.stream().anyMatch(settings -> !settings.knownResponse().isEmpty());
      paragraphs.add(
          Messages.of("method.guided") + (learned ? " " + Messages.of("method.learned") : ""));
    }
    if (used.stream().anyMatch(AnalysisSettings::noiseWeighting)) {
      paragraphs.add(Messages.of("method.weighted"));
    }
    paragraphs.addAll(procedures);
    for (String paragraph : paragraphs) {
      pages.paragraph(paragraph, STYLE);
    }
    pages.heading(Messages.of("method.limits"), 6 * STYLE.lineHeight() + 8 + following);
    for (String limit :
        List.of("method.absent", "method.chance", "method.implant", "method.device")) {
      pages.bullet(Messages.of(limit), STYLE);
    }
  }

  private static String describe(AnalysisSettings settings) {
    Paradigm paradigm = settings.paradigm();
    String test = Messages.of("method.test." + settings.detector());
    return String.join(
        " ",
        Messages.of(
                "method.sweeps",
                Wording.of(settings.age()),
                paradigm.baselineMs(),
                paradigm.endMs(),
                settings.rejectUv(),
                paradigm.band().lowHz(),
                paradigm.band().highHz())
            + trains(paradigm.spacing()),
        settings.sequential()
            ? Messages.of("method.sequential", settings.lookEvery(), settings.maxSweeps(), test)
            : Messages.of("method.single", test),
        Messages.of("method.outcomes", settings.noiseLimitUv()) + floor(settings.presentFloor()));
  }

  private static String trains(Paradigm.Spacing spacing) {
    return spacing.perTrain() == 1
        ? ""
        : " " + Messages.of("method.trains", spacing.perTrain(), 1000 / spacing.intervalMs());
  }

  private static String floor(@Nullable PresentFloor floor) {
    return floor == null ? "" : " " + Messages.of("method.floor", floor.sweeps(), floor.noiseUv());
  }
}
