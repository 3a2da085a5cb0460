package org.hearken.app.programme;

import java.util.ArrayList;
import java.util.List;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;

/** The operator's order for a grid of speech sounds by level. */
public record AidedOrder(
    Ear ear, boolean aided, List<String> sounds, List<DbSpl> levels, boolean loudConfirmed) {
  public List<Stimulus> cells() {
    List<Stimulus> cells = new ArrayList<>();
    for (String sound : sounds) {
      for (DbSpl level : levels) {
        cells.add(new Stimulus.Speech(ear, sound, level, aided));
      }
    }
    return cells;
  }
}
