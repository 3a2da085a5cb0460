package org.hearken.app.programme;

import java.util.ArrayList;
import java.util.List;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.patients.AudiogramPoint;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;

/**
 * The operator's order for an automatic audiogram.
 *
 * @param loudest the ceiling for stimulus and masker alike
 * @param loudConfirmed whether the operator has confirmed a ceiling above 80 dB HL
 * @param masking whether to mask the other ear wherever it could answer
 */
public record ThresholdOrder(
    List<Ear> ears,
    List<Integer> frequenciesHz,
    Transducer transducer,
    SearchKind search,
    DbHl loudest,
    boolean loudConfirmed,
    boolean masking) {
  /** Each ear and frequency at 0 dB HL. If one of these cannot be played, nor can the order. */
  public List<Stimulus> quietest() {
    List<Stimulus> tones = new ArrayList<>();
    for (Ear ear : ears) {
      for (int hz : frequenciesHz) {
        tones.add(new Stimulus.Tone(ear, transducer, hz, new DbHl(0), null));
      }
    }
    return tones;
  }

  /** By ear, and then by frequency. */
  public List<AudiogramPoint> points() {
    return ears.stream()
        .flatMap(ear -> frequenciesHz.stream().map(hz -> new AudiogramPoint(ear, transducer, hz)))
        .toList();
  }

  public boolean needsBothEars() {
    return ears.size() > 1 || masking;
  }

  /** The same order for one ear and frequency. */
  public ThresholdOrder only(Ear ear, int hz) {
    return new ThresholdOrder(
        List.of(ear), List.of(hz), transducer, search, loudest, loudConfirmed, masking);
  }
}
