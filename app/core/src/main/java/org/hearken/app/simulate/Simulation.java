package org.hearken.app.simulate;

import java.util.Arrays;
import java.util.List;
import org.hearken.acquisition.simulation.Fitting;
import org.hearken.acquisition.simulation.SimulatedPatient;
import org.hearken.acquisition.simulation.Subject;
import org.hearken.app.programme.AidedOrder;
import org.hearken.app.programme.AidedProgramme;
import org.hearken.app.programme.Programme;
import org.hearken.app.programme.ThresholdOrder;
import org.hearken.app.programme.ThresholdProgramme;
import org.hearken.app.protocol.Protocol;
import org.hearken.app.session.SimulatedCalibration;
import org.hearken.patients.Threshold;
import org.hearken.patients.ThresholdResult;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Renderer;
import org.hearken.stimulus.SpeechSound;
import org.hearken.stimulus.Transducer;

/** Tests simulated patients through the real stimuli, analysis and searches. */
public final class Simulation {
  private final Protocol protocol;
  private final Renderer renderer;

  /** An automatic audiogram, and the test that gave it. */
  public record Estimated(
      List<Threshold> thresholds, Sitting sitting, List<ThresholdResult> results) {
    /** Without the evidence for its thresholds. */
    public Estimated(List<Threshold> thresholds, Sitting sitting) {
      this(thresholds, sitting, List.of());
    }
  }

  public Simulation(Protocol protocol) {
    this.protocol = protocol;
    List<SpeechSound> sounds = SpeechSound.builtIn();
    List<Calibration> calibrations =
        Arrays.stream(Transducer.values())
            .map(each -> SimulatedCalibration.of(each, sounds))
            .toList();
    renderer =
        new Renderer(
            Subject.RATE_HZ,
            calibrations,
            protocol.limits(),
            protocol.rampMs(),
            protocol.plateauMs(),
            sounds);
  }

  public Estimated audiogram(SimulatedPatient patient, ThresholdOrder order, long seed) {
    patient.setFitting(Fitting.of(Fitting.Route.valueOf(order.transducer().name())));
    ThresholdProgramme programme =
        new ThresholdProgramme(
            order, protocol, renderer::playable, List.of(Transducer.values()), List.of(), seed);
    Sitting sitting = play(programme, patient, seed);
    List<ThresholdResult> results =
        programme.results(sitting.runs().stream().map(Sitting.Played::unrecorded).toList());
    return new Estimated(
        results.stream().map(ThresholdResult::threshold).toList(), sitting, results);
  }

  /** The protocol's speech sounds and levels, with both ears open and any hearing aids in. */
  public Sitting aidedGrid(SimulatedPatient patient, long seed) {
    patient.setFitting(new Fitting(Fitting.Route.SOUND_FIELD, true, true, true));
    List<DbSpl> levels = protocol.speechLevelsDbSpl().stream().map(DbSpl::new).toList();
    AidedOrder order = new AidedOrder(Ear.BOTH, true, protocol.speechSounds(), levels, true);
    return play(new AidedProgramme(order, protocol, seed), patient, seed);
  }

  /** The patient has a stream of its own: equal seeds must not tie its EEG to the schedule. */
  Sitting play(Programme programme, SimulatedPatient patient, long seed) {
    return new SimulatedPresenter(programme, patient, renderer, protocol, ~seed).toTheEnd();
  }
}
