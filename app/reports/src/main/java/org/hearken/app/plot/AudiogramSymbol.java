package org.hearken.app.plot;

import org.hearken.app.plot.Pen.Align;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;
import org.jetbrains.annotations.ApiStatus;

/** The standard audiometric symbols, each drawn about a pen's origin. */
@ApiStatus.Internal
public enum AudiogramSymbol {
  AIR,
  AIR_MASKED,
  BONE,
  BONE_MASKED,
  FIELD;

  private static final double BONE_OFFSET = 12;

  static AudiogramSymbol of(Threshold threshold) {
    AudiogramPoint point = threshold.point();
    if (point.transducer() == Transducer.SOUND_FIELD || point.ear() == Ear.BOTH) {
      return FIELD;
    }
    if (point.transducer() == Transducer.BONE) {
      return threshold.masked() ? BONE_MASKED : BONE;
    }
    return threshold.masked() ? AIR_MASKED : AIR;
  }

  /** Bone symbols stand beside the frequency's line, and leave it to the air symbols. */
  public static double offset(AudiogramPoint point) {
    return point.transducer() == Transducer.BONE ? outward(point.ear()) * BONE_OFFSET : 0;
  }

  public void draw(Pen pen, Ear ear) {
    int side = outward(ear);
    if (this == FIELD) {
      pen.text(Ink.LETTER, "S", 0, 5, Align.CENTRE);
    } else if (this == BONE) {
      pen.line(Ink.SYMBOL, -3 * side, -6, 4 * side, 0, -3 * side, 6);
    } else if (this == BONE_MASKED) {
      pen.line(Ink.SYMBOL, -3 * side, -6, 2 * side, -6, 2 * side, 6, -3 * side, 6);
    } else if (this == AIR_MASKED && ear == Ear.RIGHT) {
      pen.line(Ink.SYMBOL, 0, -7, 6.5, 5, -6.5, 5, 0, -7);
    } else if (this == AIR_MASKED) {
      pen.line(Ink.SYMBOL, -5.5, -5.5, 5.5, -5.5, 5.5, 5.5, -5.5, 5.5, -5.5, -5.5);
    } else if (ear == Ear.RIGHT) {
      pen.circle(Ink.SYMBOL, 0, 0, 6);
    } else {
      pen.line(Ink.SYMBOL, -5.5, -5.5, 5.5, 5.5);
      pen.line(Ink.SYMBOL, -5.5, 5.5, 5.5, -5.5);
    }
  }

  /** No response: down and to the left for the right ear, to the right for the left. */
  static void drawNoResponse(Pen pen, Ear ear) {
    int side = outward(ear);
    pen.line(Ink.SYMBOL, 5 * side, 5, 13 * side, 13);
    pen.line(Ink.SYMBOL, 13 * side, 7, 13 * side, 13, 7 * side, 13);
  }

  /** This level or better: up, towards better hearing. */
  static void drawAtMost(Pen pen) {
    pen.line(Ink.SYMBOL, 0, -7, 0, -18);
    pen.line(Ink.SYMBOL, -3.5, -14, 0, -18, 3.5, -14);
  }

  private static int outward(Ear ear) {
    return ear == Ear.RIGHT ? -1 : 1;
  }
}
