package org.hearken.app.cli.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hearken.analysis.Decision;
import org.hearken.app.simulate.Sitting;
import org.hearken.patients.AidedGrid;
import org.hearken.stimulus.DbSpl;

/** One simulated patient's aided grid, as {@code simulate --aided} prints it. */
record GridJson(long seed, double minutes, boolean anyDetected, List<Cell> cells) {
  /** A sound at a level that was played. */
  record Cell(String sound, long dbSpl, String decision) {
    String text() {
      return "  " + sound + " " + dbSpl + " dB SPL  " + decision;
    }
  }

  static GridJson of(long seed, Sitting sitting) {
    AidedGrid grid = sitting.grid();
    List<Cell> cells = new ArrayList<>();
    boolean anyDetected = false;
    for (String sound : grid.sounds()) {
      for (DbSpl level : grid.levels()) {
        Decision outcome = grid.cell(sound, level).map(AidedGrid.Cell::outcome).orElse(null);
        if (outcome != null) {
          cells.add(
              new Cell(sound, Math.round(level.value()), outcome.name().toLowerCase(Locale.ROOT)));
          anyDetected |= outcome == Decision.PRESENT;
        }
      }
    }
    return new GridJson(seed, Math.round(sitting.minutes() * 100) / 100.0, anyDetected, cells);
  }
}
