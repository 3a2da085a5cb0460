package org.hearken.app.report;

import static org.hearken.app.report.ResultTable.cell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.hearken.analysis.Decision;
import org.hearken.analysis.RunResult;
import org.hearken.app.report.pdf.Pages;
import org.hearken.app.report.pdf.Style;
import org.hearken.app.report.pdf.Table.Cell;
import org.hearken.app.report.pdf.Table.Column;
import org.hearken.patients.AidedGrid;
import org.hearken.patients.Overrule;
import org.hearken.patients.Run;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.text.Messages;

/** Every run's figures, grouped by sound and loudest first. A merger follows its parts. */
final class RunsSection {
  private static final Comparator<Stimulus> BY_SOUND =
      Comparator.comparing(Stimulus::transducer)
          .thenComparing(one -> one instanceof Stimulus.Speech speech && !speech.aided())
          .thenComparing(Stimulus::ear)
          .thenComparingInt(
              one -> one instanceof Stimulus.Tone tone ? tone.hz() : Integer.MAX_VALUE)
          .thenComparing(
              one -> one instanceof Stimulus.Speech speech ? speech.sound() : "",
              AidedGrid.SOUND_ORDER)
          .thenComparingDouble(one -> -one.level().value());

  private RunsSection() {}

  static void print(Pages pages, List<ListedRun> runs) {
    ResultTable table =
        new ResultTable(
            List.of(
                Column.right(Messages.of("runs.number"), 32),
                Column.left(Messages.of("runs.time"), 29),
                Column.left(Messages.of("runs.level"), 42),
                Column.left(Messages.of("runs.state"), 40)),
            runs.stream().flatMap(ListedRun::recorded).map(one -> one.run().result()).toList(),
            runs.stream().map(one -> one.run().settings().paradigm()).toList(),
            95);
    String group = "";
    for (ListedRun one :
        runs.stream()
            .sorted(Comparator.comparing(each -> each.run().stimulus(), BY_SOUND))
            .toList()) {
      String title = title(one.run().stimulus());
      if (!title.equals(group)) {
        table.group(new Cell(title, Style.SMALL.strong().in(Style.colourOf(one.run().ear()))));
        group = title;
      }
      one.parts().forEach(part -> add(table, part));
      add(table, one);
    }
    boolean masked = runs.stream().anyMatch(one -> one.run().stimulus().masker() != null);
    boolean searched =
        runs.stream()
            .anyMatch(
                one ->
                    one.run().automatic()
                        && one.undecided()
                        && one.run().stimulus() instanceof Stimulus.Tone);
    table.print(
        pages,
        Messages.of("runs.title"),
        ((masked ? Messages.of("runs.maskedKey") + " " : "")
            + (searched ? Messages.of("runs.shortKey") : "")));
  }

  private static String title(Stimulus stimulus) {
    return stimulus instanceof Stimulus.Speech speech
        ? Messages.of(
            "runs.speech", AidedSection.title(speech.ear(), speech.aided()), speech.sound())
        : Messages.of(
            "runs.tones",
            Messages.of("aided." + stimulus.ear()),
            Figures.PRINT.sound(stimulus),
            Wording.midSentence(stimulus.transducer()));
  }

  private static void add(ResultTable table, ListedRun one) {
    Run run = one.run();
    String level = Figures.PRINT.decibels(run.stimulus().level().value());
    if (run.stimulus().masker() != null) {
      level =
          Messages.of(
              "runs.masked", level, Figures.PRINT.decibels(run.stimulus().masker().value()));
    }
    boolean merged = !one.parts().isEmpty();
    table.add(
        List.of(
            cell(one.number()),
            cell(merged ? "" : Figures.PRINT.when("time", run.startedAt())),
            cell(level),
            cell(merged ? "" : Wording.of(run.state()))),
        run.result(),
        run.peaks(),
        one.undecided() && !run.excluded()
            ? new Cell(Messages.of("runs.tooFew"), Style.NOTE)
            : new Cell(MistakeWording.outcome(run), Style.SMALL.strong()),
        note(one));
  }

  private static String note(ListedRun one) {
    RunResult result = one.run().result();
    Overrule overrule = one.run().review().overrule();
    List<String> notes = new ArrayList<>();
    if (!one.parts().isEmpty()) {
      notes.add(Messages.of("review.merged"));
    }
    if (result.decision() == Decision.INCONCLUSIVE && !one.undecided()) {
      notes.add(Wording.of(result.grounds()));
    }
    if (!one.continues().isEmpty()) {
      notes.add(
          Messages.of(
              "runs.continues",
              one.continues().size(),
              one.continues().stream().map(String::valueOf).collect(Collectors.joining(", "))));
    }
    if (one.needsRepeat()) {
      notes.add(Messages.of("runs.repeat"));
    }
    if (one.run().review().peaks() != null) {
      notes.add(Messages.of("review.peaks"));
    }
    if (overrule != null) {
      notes.add(
          Messages.of(
              "review.overruled", Wording.midSentence(result.decision()), overrule.reason()));
    }
    notes.addAll(MistakeWording.of(one.run()));
    return String.join(" ", notes);
  }
}
