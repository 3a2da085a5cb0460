package org.hearken.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hearken.app.report.WaveformColumn.Trace;
import org.hearken.app.report.WaveformSection.Stack;
import org.hearken.app.report.pdf.Pages;
import org.hearken.app.report.pdf.Style;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.PatientState;
import org.hearken.patients.Run;
import org.hearken.patients.RunReview;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.ThresholdResult;
import org.hearken.patients.ThresholdResults;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.hearken.stimulus.text.Messages;

/** The tone runs as stacks, loudest first, with the two ears abreast. */
final class ToneWaveforms {
  /** An undecided average of fewer sweeps shows little but noise. */
  private static final int FEWEST_SWEEPS = 50;

  private ToneWaveforms() {}

  static void print(Pages pages, SessionRecord record, List<ListedRun> runs) {
    Map<AudiogramPoint, String> basis =
        ThresholdResults.of(record).stream()
            .collect(
                Collectors.toMap(
                    ThresholdResult::point,
                    result ->
                        ThresholdWording.PRINT.basis(
                            result, some -> ListedRun.named(record, some))));
    Map<Transducer, Map<Integer, List<ListedRun>>> tones = new EnumMap<>(Transducer.class);
    for (ListedRun one : runs) {
      if (!one.run().excluded() && one.run().stimulus() instanceof Stimulus.Tone tone) {
        tones
            .computeIfAbsent(tone.transducer(), key -> new TreeMap<>())
            .computeIfAbsent(tone.hz(), key -> new ArrayList<>())
            .add(one);
      }
    }
    List<Stack> stacks = new ArrayList<>();
    tones.forEach(
        (transducer, byHz) ->
            byHz.forEach(
                (hz, same) -> {
                  for (Ear ear : Ear.values()) {
                    List<ListedRun> own =
                        same.stream().filter(one -> one.run().ear() == ear).toList();
                    // An ear that was not tested keeps its place, so that right stays beside left.
                    if (!own.isEmpty()
                        || (ear != Ear.BOTH && transducer != Transducer.SOUND_FIELD)) {
                      stacks.add(
                          new Stack(
                              Messages.of(
                                  "waves.panel",
                                  Messages.of("aided." + ear),
                                  Figures.PRINT.frequency(hz),
                                  Messages.of("thresholds." + transducer)),
                              basis.getOrDefault(new AudiogramPoint(ear, transducer, hz), ""),
                              Style.colourOf(ear),
                              traces(own)));
                    }
                  }
                }));
    boolean someLeftOut = runs.stream().anyMatch(one -> !worthDrawing(one));
    WaveformSection.print(
        pages, stacks, someLeftOut ? Messages.of("waves.leftOut", FEWEST_SWEEPS) : "");
  }

  /** A point with short runs alone shows them, rather than look untested. */
  private static List<Trace> traces(List<ListedRun> runs) {
    boolean any = runs.stream().anyMatch(ToneWaveforms::worthDrawing);
    return runs.stream()
        .filter(one -> !any || worthDrawing(one))
        .sorted(Comparator.comparingDouble(one -> -one.run().stimulus().level().value()))
        .map(ToneWaveforms::trace)
        .toList();
  }

  private static boolean worthDrawing(ListedRun one) {
    Run run = one.run();
    return !run.automatic()
        || !one.undecided()
        || run.result().accepted() >= FEWEST_SWEEPS
        || !run.review().withMistakes(null, null).equals(RunReview.NONE);
  }

  private static Trace trace(ListedRun one) {
    Run run = one.run();
    List<String> details =
        new ArrayList<>(List.of(Messages.of("waves.run", one.numbers().size(), one.number())));
    if (run.stimulus().masker() != null) {
      details.add(
          Messages.of("waves.masked", Figures.PRINT.decibels(run.stimulus().masker().value())));
    }
    if (run.review().overrule() != null) {
      details.add(Messages.of("waves.overruled"));
    }
    if (run.review().wrongEar() != null) {
      details.add(Messages.of("mistake.trace"));
    }
    if (run.state() != PatientState.AWAKE) {
      details.add(Wording.of(run.state()));
    }
    if (one.needsRepeat()) {
      details.add(Messages.of("waves.repeat"));
    }
    if (run.review().peaks() != null) {
      details.add(Messages.of("waves.marked"));
    }
    return new Trace(
        Figures.PRINT.level(run.stimulus().level()),
        Wording.of(run.decision()),
        details,
        run.result(),
        run.peaks(),
        TraceCaption.of(one));
  }
}
