package org.hearken.acquisition.simulation;

import java.util.Map;
import java.util.Optional;
import org.hearken.acquisition.simulation.Fitting.Route;

/**
 * The paths from the outputs to the two cochleas.
 *
 * @param bone thresholds by bone; where they are better than {@code air}, the middle ear loses the
 *     difference
 * @param aidGain the hearing aids' gain, laid out like an audiogram
 */
record Head(Audiogram air, Audiogram bone, Audiogram aidGain) {
  private static final double BLOCKED_EAR_DB = 40;
  private static final double MASKER_HALF_BAND_OCTAVES = 0.2;
  private static final double MASKER_SLOPE_DB_PER_OCTAVE = 40;

  /** The dB SPL that a normal ear just hears from a loudspeaker in front. */
  private static final Audiogram FIELD_ZERO =
      Audiogram.inBothEars(
          Map.of(
              125, 22.1, 250, 11.4, 500, 4.4, 1000, 2.4, 2000, -1.3, 3000, -5.8, 4000, -5.4, 6000,
              4.3, 8000, 12.6));

  /** How much louder a bone-conducted tone is in an ear that an insert closes. */
  private static final Audiogram OCCLUSION =
      Audiogram.inBothEars(Map.of(500, 15.0, 1000, 10.0, 2000, 0.0));

  /** How far a third-octave noise must exceed a tone to hide it. */
  private static final Audiogram MASKING_ALLOWANCE =
      Audiogram.inBothEars(Map.of(500, 4.0, 1000, 6.0, 3000, 6.0, 4000, 5.0));

  /**
   * How far a sound lies above threshold in whichever cochlea hears it better.
   *
   * @param masker the steady noise on the other output
   */
  Sensation sensation(HeardSound sound, Optional<Band> masker, Fitting fitting) {
    Sensation best = new Sensation(sound.side(), Double.NEGATIVE_INFINITY);
    for (Side ear : Side.values()) {
      double db =
          fitting.route() == Route.SOUND_FIELD
              ? sound.bands().stream()
                  .mapToDouble(band -> inField(ear, band, fitting))
                  .max()
                  .orElse(Double.NEGATIVE_INFINITY)
              : atCochlea(ear, sound, masker, fitting.route());
      best = db > best.db() ? new Sensation(ear, db) : best;
    }
    return best;
  }

  private double inField(Side ear, Band band, Fitting fitting) {
    double gain = fitting.aided() ? aidGain.thresholdDbHl(ear, band.hz()) : 0;
    return band.db()
        + (fitting.open(ear) ? gain : -BLOCKED_EAR_DB)
        - FIELD_ZERO.thresholdDbHl(ear, band.hz())
        - air.thresholdDbHl(ear, band.hz());
  }

  private double atCochlea(Side ear, HeardSound sound, Optional<Band> masker, Route route) {
    double hz = sound.hz();
    double threshold = air.thresholdDbHl(ear, hz) - gapDb(ear, hz);
    if (masker.isPresent()) {
      Route earphone = route == Route.BONE ? Route.INSERT : route;
      double octaves = Math.abs(Math.log(masker.get().hz() / hz) / Math.log(2));
      double hiddenDbHl =
          masker.get().db()
              - MASKING_ALLOWANCE.thresholdDbHl(ear, hz)
              - MASKER_SLOPE_DB_PER_OCTAVE * Math.max(0, octaves - MASKER_HALF_BAND_OCTAVES);
      threshold = Math.max(threshold, hiddenDbHl - lossDb(earphone, sound.side().other(), ear, hz));
    }
    // The masker's insert closes the other ear, and a conductive loss has done so already.
    boolean covered = route == Route.BONE && masker.isPresent() && ear != sound.side();
    double occlusionDb =
        covered ? Math.max(0, OCCLUSION.thresholdDbHl(ear, hz) - gapDb(ear, hz)) : 0;
    return sound.dbHl() + occlusionDb - lossDb(route, sound.side(), ear, hz) - threshold;
  }

  /** An earphone reaches either cochlea through the skull, and its own through the middle ear. */
  private double lossDb(Route route, Side output, Side ear, double hz) {
    return output == ear && route != Route.BONE ? gapDb(ear, hz) : route.interauralAttenuationDb;
  }

  private double gapDb(Side ear, double hz) {
    return Math.max(0, air.thresholdDbHl(ear, hz) - bone.thresholdDbHl(ear, hz));
  }
}
