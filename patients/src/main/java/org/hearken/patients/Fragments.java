package org.hearken.patients;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Which keys hold each run of up to three characters. Runs share sets, so it only rules out. */
final class Fragments {
  private static final int SET_BITS = 11;
  private static final int LONGEST = 3;

  private final List<BitSet> sets = Stream.generate(BitSet::new).limit(1 << SET_BITS).toList();

  void add(int slot, String key) {
    forEach(key, set -> set.set(slot));
  }

  /** Of so many slots, those whose key may hold every word. */
  BitSet candidates(int slots, List<String> words) {
    BitSet left = new BitSet(slots);
    left.set(0, slots);
    words.forEach(word -> forEach(word, left::and));
    return left;
  }

  private void forEach(String text, Consumer<BitSet> action) {
    for (int start = 0; start < text.length(); start++) {
      int hash = 0;
      for (int i = start; i < Math.min(start + LONGEST, text.length()); i++) {
        hash = (hash + text.charAt(i)) * 0x9E3779B1;
        action.accept(sets.get(hash >>> (Integer.SIZE - SET_BITS)));
      }
    }
  }
}
