package org.hearken.app.report;

import java.io.IOException;
import java.util.List;
import org.hearken.patients.Estimate;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.text.Messages;

/** A line that names the symbols which an audiogram uses. */
final class AudiogramKey {
  static final double HEIGHT = 24;

  private static final double STEP = 11;
  private static final double GAP = 12;

  private AudiogramKey() {}

  static void print(Pages pages, List<Threshold> thresholds) throws IOException {
    PdfPage sheet = pages.sheet();
    double x = Pages.LEFT + 6;
    double y = pages.y() + 9;
    for (AudiogramSymbol symbol :
        thresholds.stream().map(AudiogramSymbol::of).distinct().sorted().toList()) {
      for (Ear ear : symbol == AudiogramSymbol.FIELD ? List.of(Ear.BOTH) : Ear.SIDES) {
        symbol.draw(sheet, ear, x, y);
        x += STEP;
      }
      x = label(pages, "audiogram." + symbol, x, y);
    }
    if (thresholds.stream().anyMatch(one -> one.estimate() instanceof Estimate.NoResponse)) {
      AudiogramSymbol.AIR.drawArrow(sheet, Ear.RIGHT, x + 6, y - 6);
      AudiogramSymbol.AIR.drawArrow(sheet, Ear.LEFT, x + 4, y - 6);
      x = label(pages, "estimate.noResponse", x + 2 * STEP, y);
    }
    if (thresholds.stream()
        .anyMatch(one -> one.estimate() instanceof Estimate.Found found && found.atMost())) {
      AudiogramPlot.drawUpArrow(sheet, x, y + 8, Style.INK);
      x = label(pages, "audiogram.atMost", x + STEP, y);
    }
    if (thresholds.stream().anyMatch(AudiogramTable::hasInterval)) {
      AudiogramPlot.drawInterval(sheet, x, y - 5, y + 5, Style.INK);
      label(pages, "audiogram.interval", x + STEP, y);
    }
    pages.down(HEIGHT);
  }

  /** Returns where the next entry begins. */
  private static double label(Pages pages, String key, double x, double y) throws IOException {
    pages.sheet().text(Messages.of(key), x - 3, y + 2.5, Style.TINY);
    return x + pages.flow().width(Messages.of(key), Style.TINY) + GAP;
  }
}
