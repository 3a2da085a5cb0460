package org.hearken.app.selftest;

import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.hearken.acquisition.devices.Amplifiers;
import org.hearken.acquisition.devices.DeviceProvider;
import org.hearken.acquisition.simulation.Amplifier;
import org.hearken.acquisition.simulation.ArtificialPatient;
import org.hearken.acquisition.simulation.Fixtures;
import org.hearken.acquisition.simulation.Subject;
import org.hearken.app.session.Bench;
import org.hearken.app.session.Booth;
import org.hearken.app.session.SessionException;
import org.hearken.stimulus.text.Messages;

/** Runs the steps on a connected unit, with nobody connected to it. */
public final class SelfTest {
  private static final double SIMULATED_SINE_UV = 10;

  private final Booth booth;
  private final BenchSetup setup;
  private final Amplifier simulatedAmplifier;

  /** Only the simulated unit takes notice of {@code simulatedAmplifier}. */
  public SelfTest(Booth booth, BenchSetup setup, Amplifier simulatedAmplifier) {
    this.booth = booth;
    this.setup = setup;
    this.simulatedAmplifier = simulatedAmplifier;
  }

  /**
   * Returns when the step is over; closing the booth ends it early. A step that cannot be finished
   * is incomplete, and says why. {@code progress} is told the share done, on another thread.
   */
  public StepOutcome run(TestStep step, DoubleConsumer progress) {
    // Nobody can reach the leads of a simulated unit.
    booth.simulated().ifPresent(unit -> unit.emulator().plugIn(fixture(step), simulatedAmplifier));
    Bench bench = new Bench(booth);
    try {
      return switch (step) {
        case NOISE -> NoiseStep.run(bench, progress);
        case CUT_OFFS -> CutOffStep.run(bench, setup, progress);
        case LINEARITY -> LinearityStep.run(bench, setup, progress);
        case ARTIFICIAL_PATIENT -> ArtificialPatientStep.run(bench, setup, progress);
      };
    } catch (SessionException e) {
      return StepOutcome.incomplete(step, String.valueOf(e.getMessage()));
    }
  }

  private Subject fixture(TestStep step) {
    return switch (step) {
      case NOISE -> Fixtures.shorted();
      case CUT_OFFS, LINEARITY -> Fixtures.attenuator(setup.attenuatorUv());
      case ARTIFICIAL_PATIENT -> new ArtificialPatient(SIMULATED_SINE_UV, 1);
    };
  }

  /** The names of the kinds of device that have a self-test. */
  public static String kinds() {
    return Amplifiers.providers().stream()
        .filter(kind -> Amplifiers.has(kind.scheme() + ":", DeviceProvider.Trait.SELF_TEST))
        .map(kind -> Messages.ofPackage(kind.getClass(), "kindName"))
        .collect(Collectors.joining(" or "));
  }
}
