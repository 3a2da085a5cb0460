package org.hearken.app.ui.plot;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import org.hearken.analysis.RunResult;
import org.hearken.app.plot.Pen;
import org.hearken.app.plot.WaveformPlot;
import org.hearken.app.report.Criterion;
import org.hearken.app.report.Wording;
import org.hearken.app.session.LiveRun;
import org.hearken.patients.AidedGrid;
import org.hearken.patients.MergedRuns;
import org.hearken.patients.Run;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** One sound at one level: its outcome in words, over its waveform. */
final class AidedCell extends Group {
  static final double PAD = 10;
  private static final double CAPTION_HEIGHT = 18;

  /** The caption above the waveform, and the line of figures below it. */
  static final double TEXT_HEIGHT = CAPTION_HEIGHT + 13;

  /**
   * What a cell shows.
   *
   * @param trace null where nothing has been played
   */
  record Content(@Nullable Trace trace, String outcome, String style, String note) {
    static Content of(Optional<AidedGrid.Cell> saved, Optional<LiveRun> open) {
      if (open.isPresent()) {
        RunResult soFar = open.get().result();
        return new Content(
            Trace.live(open.get().stimulus(), soFar),
            Messages.of(saved.isPresent() ? "repeating" : "live"),
            "live",
            Messages.of("sweeps", soFar.accepted()));
      }
      return saved
          .map(Content::of)
          .orElse(new Content(null, Messages.of("untested"), "untested", ""));
    }

    private static Content of(AidedGrid.Cell cell) {
      // The waveform is that of a run that says what the cell says, where there is one.
      Run shown =
          MergedRuns.of(cell.runs()).stream()
              .max(
                  Comparator.comparing((Run run) -> run.decision() == cell.outcome())
                      .thenComparingInt(run -> run.result().accepted()))
              .orElseThrow();
      return new Content(
          Trace.of(shown),
          cell.needsRepeat() ? Messages.of("needsRepeat") : Wording.of(cell.outcome()),
          cell.needsRepeat() ? "inconclusive" : cell.outcome().name().toLowerCase(Locale.ROOT),
          note(shown));
    }

    private static String note(Run run) {
      RunResult result = run.result();
      if (run.review().overrule() != null) {
        return Messages.of("automatic." + result.decision());
      }
      // Hotelling's p is given once: here, unless it found the response.
      return Criterion.HOTELLING.decided(result) ? "" : Wording.p(Criterion.HOTELLING, result);
    }
  }

  AidedCell(Content content, WaveformPlot plot) {
    setManaged(false);
    getStyleClass().add("aided-cell");
    Rectangle frame =
        new Rectangle(0.5, 0.5, plot.width() + 2 * PAD - 1, plot.height() + TEXT_HEIGHT);
    frame.setArcWidth(10);
    frame.setArcHeight(10);
    getChildren()
        .addAll(
            Marks.styled(frame, "frame", content.style()),
            Marks.text(8, 15, content.outcome(), "outcome", content.style()));
    Trace trace = content.trace();
    if (trace != null) {
      NodePen curves = trace.curves(plot, PAD, CAPTION_HEIGHT);
      trace.peaks().forEach(peak -> curves.getChildren().add(new PeakMark(peak, plot)));
      getChildren().add(curves);
    }
    double foot = TEXT_HEIGHT + plot.height() - 3;
    Optional<String> found = Optional.ofNullable(trace).map(Trace::run).flatMap(AidedCell::foundBy);
    double right = plot.width() + 2 * PAD - 6;
    found.ifPresent(
        p ->
            getChildren()
                .add(Marks.aligned(Marks.text(right, foot, p, "decided"), Pen.Align.RIGHT)));
    // Only "Present" leaves room beside it.
    double beside = content.style().equals("present") ? 15 : CAPTION_HEIGHT + 9;
    Text note = Marks.text(right, found.isPresent() ? beside : foot, content.note(), "tick");
    getChildren().add(Marks.aligned(note, Pen.Align.RIGHT));
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
  }

  private static Optional<String> foundBy(Run run) {
    return Criterion.met(run.result())
        .filter(test -> run.review().overrule() == null)
        .map(test -> Wording.p(test, run.result()));
  }
}
