package org.hearken.app.plot;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.hearken.patients.Estimate;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.text.Messages;
import org.jetbrains.annotations.ApiStatus;

/** Explains the symbols that an audiogram has, and no others. */
@ApiStatus.Internal
public final class AudiogramKey {
  /** The room for one sample. */
  public static final double STEP = 16;

  /** A name, and its samples side by side from a pen's origin. */
  public record Entry(String name, int samples, Consumer<Pen> drawing) {}

  private AudiogramKey() {}

  public static List<Entry> of(List<Threshold> thresholds) {
    Map<AudiogramSymbol, Set<Ear>> symbols = new EnumMap<>(AudiogramSymbol.class);
    Map<String, Consumer<Pen>> marks = new TreeMap<>();
    for (Threshold one : thresholds) {
      Ear ear = one.point().ear();
      if (one.estimate() instanceof Estimate.Inconclusive) {
        continue;
      }
      symbols.computeIfAbsent(AudiogramSymbol.of(one), first -> new TreeSet<>()).add(ear);
      if (!(one.estimate() instanceof Estimate.Found found)) {
        marks.put(
            "noResponse",
            pen -> AudiogramSymbol.drawNoResponse(pen.at(ear == Ear.RIGHT ? 9 : -9, -9, ear), ear));
      } else if (found.atMost()) {
        marks.put("atMost", pen -> AudiogramSymbol.drawAtMost(pen.at(0, 12, Ear.BOTH)));
      } else if (found.interval() != null) {
        marks.put("interval", pen -> pen.box(Ink.INTERVAL, -2.5, -7, 5, 14));
      }
    }
    List<Entry> entries = new ArrayList<>();
    symbols.forEach((symbol, ears) -> entries.add(entry(symbol, List.copyOf(ears))));
    marks.forEach(
        (name, drawing) -> entries.add(new Entry(Messages.of("key." + name), 1, drawing)));
    return entries;
  }

  private static Entry entry(AudiogramSymbol symbol, List<Ear> ears) {
    return new Entry(
        Messages.of("key." + symbol),
        ears.size(),
        pen -> ears.forEach(ear -> symbol.draw(pen.at(STEP * ears.indexOf(ear), 0, ear), ear)));
  }
}
