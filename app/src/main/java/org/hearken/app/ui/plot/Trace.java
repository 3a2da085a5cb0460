package org.hearken.app.ui.plot;

import org.hearken.analysis.RunResult;
import org.hearken.patients.Run;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;

/** One row of a stack: a saved run, or the one being recorded. */
record Trace(Ear ear, int hz, DbHl level, RunResult result, boolean live) {
  static Trace of(Run run) {
    return new Trace(run.ear(), run.hz(), run.level(), run.result(), false);
  }

  double peakUv() {
    return result.average().uv().stream().mapToDouble(Math::abs).max().orElse(0);
  }

  String earStyle() {
    return ear == Ear.RIGHT ? "right-ear" : "left-ear";
  }
}
