package org.hearken.app.ui.plot;

import javafx.scene.shape.SVGPath;
import org.hearken.patients.AudiogramPoint;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;

/** The standard symbols, as outlines about their centre. */
enum AudiogramSymbol {
  CIRCLE("M-6 0a6 6 0 1 0 12 0a6 6 0 1 0 -12 0"),
  CROSS("M-5 -5L5 5M-5 5L5 -5"),
  TRIANGLE("M0 -7L6.5 5H-6.5Z"),
  SQUARE("M-5.5 -5.5h11v11h-11Z"),
  LESS_THAN("M3 -6L-4 0L3 6"),
  GREATER_THAN("M-3 -6L4 0L-3 6"),
  OPENING_BRACKET("M3 -6h-5v12h5"),
  CLOSING_BRACKET("M-3 -6h5v12h-5"),
  LETTER_S("M4 -4C2 -8 -5 -6 -4 -2.5C-3 0 4 0 4 3C4 7 -3 7 -4.5 3.5");

  private static final double BONE_OFFSET = 12;

  private final String outline;

  AudiogramSymbol(String outline) {
    this.outline = outline;
  }

  static AudiogramSymbol of(Ear ear, Transducer transducer, boolean masked) {
    boolean right = ear == Ear.RIGHT;
    if (transducer == Transducer.SOUND_FIELD || ear == Ear.BOTH) {
      return LETTER_S;
    }
    if (transducer == Transducer.BONE) {
      return masked
          ? (right ? OPENING_BRACKET : CLOSING_BRACKET)
          : (right ? LESS_THAN : GREATER_THAN);
    }
    return masked ? (right ? TRIANGLE : SQUARE) : (right ? CIRCLE : CROSS);
  }

  /** Bone symbols stand beside the frequency's line, and leave it to the air symbols. */
  static double offset(AudiogramPoint point) {
    return point.transducer() == Transducer.BONE ? outward(point.ear()) * BONE_OFFSET : 0;
  }

  /** No response: down and to the left for the right ear, to the right for the left. */
  static SVGPath arrow(Ear ear) {
    int side = outward(ear);
    return path("M" + 5 * side + " 5L" + 13 * side + " 13m0 -6v6h" + -6 * side);
  }

  SVGPath draw() {
    return path(outline);
  }

  private static int outward(Ear ear) {
    return ear == Ear.RIGHT ? -1 : 1;
  }

  private static SVGPath path(String outline) {
    SVGPath path = new SVGPath();
    path.setContent(outline);
    return Marks.styled(path, "symbol");
  }
}
