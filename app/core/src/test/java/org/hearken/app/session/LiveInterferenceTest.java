package org.hearken.app.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hearken.acquisition.cc3200.Cc3200Emulator;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.acquisition.simulation.Audiogram;
import org.hearken.acquisition.simulation.Interference;
import org.hearken.acquisition.simulation.SimulatedPatient;
import org.hearken.acquisition.simulation.Subject;
import org.hearken.analysis.Decision;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.RunResult;
import org.hearken.analysis.interference.Finding;
import org.hearken.app.MadeUp;
import org.hearken.app.offline.SignalCheck;
import org.hearken.app.protocol.Protocol;
import org.hearken.app.recovery.Unsaved;
import org.hearken.patients.Impedances;
import org.hearken.patients.Patient;
import org.hearken.patients.PatientState;
import org.hearken.patients.Records;
import org.hearken.patients.Session;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.SpeechSound;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sessions on the emulator, with a patient who hears nothing. */
class LiveInterferenceTest {
  private static final Stimulus LOW_TONE =
      new Stimulus.Tone(Ear.RIGHT, Transducer.INSERT, 250, new DbHl(80), null);
  private static final SpeechSound VOWEL = longVowel();
  private static final Stimulus SPEECH =
      new Stimulus.Speech(Ear.BOTH, VOWEL.name(), new DbSpl(75), false);

  @TempDir Path folder;

  private record Outcome(RunResult result, List<Finding> live, List<Finding> stored) {}

  @Test
  void aCleanSessionStaysQuiet() throws IOException {
    Outcome outcome = run(deaf(), Interference.NONE, LOW_TONE);
    assertThat(outcome.live()).isEmpty();
    assertThat(outcome.stored()).isEmpty();
  }

  @Test
  void humPulsesAndCrosstalkAreNamedAndAreNoResponse() throws IOException {
    Outcome outcome = run(deaf(), new Interference(20, 60, 40, 180, 0), LOW_TONE);
    assertThat(outcome.result().decision()).isNotEqualTo(Decision.PRESENT);
    for (List<Finding> found : List.of(outcome.live(), outcome.stored())) {
      assertThat(found)
          .extracting(Finding::kind)
          .containsExactly(Finding.Kind.CROSSTALK, Finding.Kind.PULSES, Finding.Kind.MAINS);
      // 80 dB HL is a tenth of full scale.
      assertThat(found.get(0).size()).isCloseTo(18 / Math.sqrt(2), within(3.0));
      assertThat(((Finding.Pulses) found.get(1)).hz()).isCloseTo(61, within(0.05));
      assertThat(((Finding.Pulses) found.get(1)).pulse().heightUv()).isCloseTo(40, within(6.0));
      assertThat(found.get(2).size()).isCloseTo(20, within(1.0));
    }
  }

  @Test
  void aLongSpeechSoundInTheLeadsIsNoResponse() throws IOException {
    Outcome outcome = run(deaf(), new Interference(0, 50, 0, 180, 0), SPEECH);
    assertThat(outcome.result().decision()).isNotEqualTo(Decision.PRESENT);
    assertThat(outcome.live()).singleElement().matches(leak -> ((Finding.Leak) leak).covers());
  }

  @Test
  void crosstalkThatAlternatingPolarityCannotCancelIsInconclusive() throws IOException {
    Subject patient = deaf();
    Subject rectifying =
        (left, right, frames, eegUv) -> {
          patient.listen(left, right, frames, eegUv);
          for (int i = 0; i < frames; i++) {
            eegUv[i] += 300.0 * Math.abs(left[i] + right[i]) / Short.MAX_VALUE;
          }
        };
    RunResult result = run(rectifying, Interference.NONE, SPEECH).result();
    assertThat(result.p()).as("the detector alone is fooled").isLessThan(1e-6);
    assertThat(result.grounds()).isEqualTo(Grounds.CROSSTALK);
  }

  /** Also checks that the recording gives the live result again, as it does in {@code analyze}. */
  private Outcome run(Subject subject, Interference interference, Stimulus stimulus)
      throws IOException {
    try (Records records = Records.open(folder);
        EmulatedBooth unit =
            EmulatedBooth.of(Cc3200Emulator.builder(subject).interference(interference))) {
      Patient patient = MadeUp.patient("1", "Example");
      records.add(patient);
      Protocol protocol = Strict.adultUpTo(40);
      Session stored =
          NewSession.of(
              patient,
              protocol,
              unit.booth(),
              List.of(SimulatedCalibration.of(stimulus.transducer(), List.of(VOWEL))));
      records.add(stored);
      ClinicSession session =
          new ClinicSession(
              records,
              new Unsaved(folder, records),
              stored.id(),
              protocol,
              unit.booth(),
              List.of(VOWEL));
      session.acceptImpedances(new Impedances(3, 3), false);
      session.start(new RunRequest(stimulus, PatientState.AWAKE, false));
      Waiting.until(
          "the run ends",
          () -> !session.busy() || session.run().orElseThrow().phase() == Phase.PAUSED);
      RunResult result = session.run().orElseThrow().result();
      assertThat(result.accepted()).as(session.run().orElseThrow().problem()).isEqualTo(40);
      Path file = session.recording().orElseThrow();
      Replays.assertSame(file, result);
      try (Recording recording = Recordings.open(file, ReadOptions.DEFAULT)) {
        return new Outcome(
            result, session.interference(), SignalCheck.of(recording).get(0).findings());
      }
    }
  }

  private static Subject deaf() {
    return new SimulatedPatient(Audiogram.flat(150, 150), 1);
  }

  /** The longest sound allowed, on a low source. */
  private static SpeechSound longVowel() {
    double[] samples = new double[6400];
    Arrays.setAll(
        samples,
        i ->
            0.3
                * Math.sin(Math.PI * i / 6400)
                * (Math.sin(2 * Math.PI * 110 * i / 16_000)
                    + Math.cos(2 * Math.PI * 220 * i / 16_000)));
    return SpeechSound.of("/aa/", samples, 16_000);
  }
}
