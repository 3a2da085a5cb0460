package org.hearken.app.recording;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hearken.analysis.Crosstalk;
import org.hearken.analysis.RunAnalysis;
import org.hearken.analysis.interference.Finding;
import org.hearken.analysis.interference.InterferenceCheck;
import org.hearken.analysis.paradigm.Paradigm;

/** The interference check of a recording in progress. It speaks of the latest ten seconds. */
final class SignalWatch {
  private static final double SPELL_SECONDS = 10;

  private final InterferenceCheck check;
  private final double rateHz;
  private final Paradigm paradigm;

  /** A quiet run shows no crosstalk, which does not mean that the louder one's has gone. */
  private final Map<String, Crosstalk> byRun = new HashMap<>();

  private long unreported;
  private List<Finding> findings = List.of();

  SignalWatch(double rateHz, double fullScaleUv, Paradigm paradigm) {
    this.rateHz = rateHz;
    this.paradigm = paradigm;
    check = new InterferenceCheck(rateHz, -fullScaleUv, fullScaleUv);
  }

  List<Finding> findings() {
    return findings;
  }

  void accept(double[] uv, int count) {
    check.accept(uv, count);
    unreported += count;
    if (unreported >= SPELL_SECONDS * rateHz) {
      unreported = 0;
      findings =
          check.findings(
              byRun.values().stream().max(Comparator.comparingDouble(Crosstalk::rmsUv)), paradigm);
      check.startAfresh();
    }
  }

  void mark(long frame, Mark mark) {
    if (mark instanceof Mark.Stimulus) {
      check.onset(frame / rateHz);
    } else if (mark instanceof Mark.Gap gap) {
      check.gap(frame / rateHz, (frame + gap.frames()) / rateHz);
    }
  }

  void judged(String label, RunAnalysis run) {
    run.crosstalk().ifPresent(found -> byRun.put(label, found));
  }
}
