package org.hearken.analysis.interference;

import org.hearken.analysis.Crosstalk;
import org.hearken.analysis.paradigm.Paradigm;

/**
 * One thing that is wrong with a channel.
 *
 * <p>{@code inBand} is whether some of it passes the low-pass filter, and {@code locked} whether it
 * keeps step with the stimuli, so that averaging does not shrink it.
 */
public sealed interface Finding {
  /** In the order in which they matter to the operator. */
  enum Kind {
    FLAT,
    CLIPPING,
    CROSSTALK,
    PULSES,
    MAINS
  }

  /** Whether it keeps step with the stimuli. That is unknown with too few of them. */
  enum Lock {
    LOCKED,
    FREE,
    UNKNOWN
  }

  Kind kind();

  /** For ranking findings of one kind. */
  double size();

  boolean reachesResult();

  /** A signal that goes on whether or not a sound plays. */
  sealed interface Steady extends Finding {
    double hz();

    double rmsUv();

    boolean inBand();

    Lock lock();

    @Override
    default double size() {
      return rmsUv();
    }

    @Override
    default boolean reachesResult() {
      return inBand() && lock() == Lock.LOCKED;
    }
  }

  /** A share of the recording holds no usable EEG, which costs the sweeps that it touches. */
  sealed interface Loss extends Finding {
    double share();

    @Override
    default double size() {
      return share();
    }

    @Override
    default boolean reachesResult() {
      return true;
    }
  }

  /** Hum at 50 or 60 Hz, which {@code measuredHz} is within half a hertz of. */
  record Mains(double hz, double measuredHz, double rmsUv, boolean inBand, Lock lock)
      implements Steady {
    @Override
    public Kind kind() {
      return Kind.MAINS;
    }
  }

  /** Spikes that come {@code hz} times a second. */
  record Pulses(double hz, double rmsUv, AveragedPulse pulse, boolean inBand, Lock lock)
      implements Steady {
    @Override
    public Kind kind() {
      return Kind.PULSES;
    }
  }

  /** Crosstalk, which is always locked. {@code covers} is whether it lasts through the response. */
  record Leak(Crosstalk crosstalk, boolean covers) implements Finding {
    static Leak of(Crosstalk crosstalk, Paradigm paradigm) {
      return new Leak(crosstalk, !crosstalk.leavesRoom(paradigm));
    }

    @Override
    public Kind kind() {
      return Kind.CROSSTALK;
    }

    @Override
    public double size() {
      return crosstalk.rmsUv();
    }

    @Override
    public boolean reachesResult() {
      return crosstalk.inBand() || covers;
    }
  }

  /** A share of the samples is held at a limit. */
  record Clipping(double share, double limitUv) implements Loss {
    @Override
    public Kind kind() {
      return Kind.CLIPPING;
    }
  }

  /** For so many seconds, which are this share of all, the channel carried no EEG. */
  record Flat(double share, double seconds) implements Loss {
    @Override
    public Kind kind() {
      return Kind.FLAT;
    }
  }
}
