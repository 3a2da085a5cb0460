package org.hearken.app.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.hearken.acquisition.DeviceProfile;
import org.hearken.acquisition.UnitMode;
import org.hearken.acquisition.devices.DeviceProvider;
import org.hearken.acquisition.devices.SteppedDevice;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.RunResult;
import org.hearken.analysis.SweepOutcome;
import org.hearken.app.programme.PointStatus;
import org.hearken.app.programme.Programme;
import org.hearken.app.programme.SingleRun;
import org.hearken.app.programme.ThresholdOrder;
import org.hearken.app.programme.ThresholdProgramme;
import org.hearken.app.protocol.Protocol;
import org.hearken.patients.ThresholdResult;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Schedule;
import org.hearken.stimulus.Sound;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.ToneBurst;
import org.hearken.stimulus.Transducer;
import org.hearken.stimulus.text.Messages;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** Tests with no patient, in dBFS. They are the only ones that need no calibration. */
public final class Bench {
  private static final int GIVE_UP_SECONDS = 10;

  /** A run, by its label in the recording. */
  public record Finished(String label, AnalysisSettings settings, RunResult result) {}

  private final Booth booth;

  public Bench(Booth booth) {
    this.booth = booth;
  }

  /** Connects for {@code hearken record}, which alone may let a simulated board be the clock. */
  @ApiStatus.Internal
  public static Booth connect(DeviceChoice choice, DeviceProfile profile) {
    return choice.has(DeviceProvider.Trait.BOARD_CLOCK)
        ? Booth.onBoardClock(choice, profile)
        : Booth.connect(choice, profile, Double.POSITIVE_INFINITY);
  }

  /** Records for so long, and plays nothing. */
  public void listen(double seconds, Path file) {
    CompletableFuture<Optional<String>> ended = new CompletableFuture<>();
    booth.start(
        UnitMode.RECORD,
        () -> new ListenActivity(booth.connection(), file, seconds, ended),
        ended::complete);
    await(ended, file);
  }

  /** Presents so many tone bursts, and takes one look at them all. */
  public Finished play(
      Ear ear,
      int hz,
      DbFs level,
      int sweeps,
      AnalysisSettings settings,
      Path file,
      IntConsumer progress) {
    return play(ear, hz, level, sweeps, settings, file, progress, outcome -> {});
  }

  /**
   * Presents so many tone bursts on the right, and gives each one's sweep. No recording is kept.
   */
  public List<SweepOutcome> sweeps(int hz, DbFs level, int sweeps, IntConsumer progress) {
    List<SweepOutcome> outcomes = new ArrayList<>();
    try (ScratchFile scratch = new ScratchFile()) {
      play(
          Ear.RIGHT,
          hz,
          level,
          sweeps,
          AnalysisSettings.standard(AgeGroup.ADULT),
          scratch.path(),
          progress,
          outcomes::add);
    } catch (SessionException e) {
      throw e.getCause() instanceof SessionException withoutFile ? withoutFile : e;
    }
    if (outcomes.size() < sweeps) {
      throw new SessionException(Messages.of("bench.stopped"));
    }
    return outcomes;
  }

  /** Plays a signal on both outputs, with full scale as 1, and gives what came in meanwhile. */
  public Capture capture(float[] signal, DoubleConsumer progress) {
    Capture capture = new Capture(new double[signal.length], new double[signal.length]);
    CompletableFuture<Optional<String>> ended = new CompletableFuture<>();
    booth.start(
        UnitMode.RECORD,
        () -> new CaptureActivity(booth.connection(), signal, capture, progress, ended),
        problem -> ended.complete(problem.or(() -> Optional.of(Messages.of("bench.stopped")))));
    await(ended, null);
    return capture;
  }

  public int rateHz() {
    return booth.connection().audioRateHz();
  }

  private Finished play(
      Ear ear,
      int hz,
      DbFs level,
      int sweeps,
      AnalysisSettings settings,
      Path file,
      IntConsumer progress,
      Consumer<SweepOutcome> outcomes) {
    if (!Ear.SIDES.contains(ear)) {
      throw new SessionException(Messages.of("bench.side"));
    }
    SoundSource source =
        new BenchTone(
            Sound.in(ear, ToneBurst.standard(hz).render(booth.connection().audioRateHz(), level)),
            Labels.tone(ear, hz, level.value(), "dBFS"));
    // Without a calibration there is no hearing level, and this source asks for none.
    Stimulus tone = new Stimulus.Tone(ear, Transducer.INSERT, hz, new DbHl(Double.NaN), null);
    Schedule schedule =
        new Schedule(booth.connection().audioRateHz(), Schedule.SHORTEST_INTERVAL_MS, 1400, 1);
    return run(
            new SingleRun(tone, settings, sweeps, outcomes),
            source,
            schedule,
            settings,
            file,
            new BenchObserver(progress))
        .stream()
        .findFirst()
        .orElseThrow(() -> new SessionException(Messages.of("bench.stopped")));
  }

  /**
   * Estimates an emulated patient's audiogram, on the emulator's scale: full scale is 100 dB HL.
   */
  public List<PointStatus> search(
      ThresholdOrder order, Protocol protocol, Path file, IntConsumer progress) {
    return searched(order, protocol, file, new BenchObserver(progress)).points();
  }

  /** The same, with each threshold read from its runs as a patient's is. */
  @ApiStatus.Internal
  public List<ThresholdResult> audiogram(
      ThresholdOrder order, Protocol protocol, Path file, IntConsumer progress) {
    BenchObserver test = new BenchObserver(progress);
    return searched(order, protocol, file, test).results(test.runs);
  }

  private ThresholdProgramme searched(
      ThresholdOrder order, Protocol protocol, Path file, BenchObserver test) {
    int rateHz = booth.connection().audioRateHz();
    AllowedSounds allowed =
        new AllowedSounds(
            booth,
            protocol,
            List.of(SimulatedCalibration.of(order.transducer(), List.of())),
            List.of());
    allowed.checkTones(order, true);
    ThresholdProgramme programme =
        new ThresholdProgramme(order, protocol, allowed::playable, List.of(), 1);
    run(
        programme,
        allowed.source(true),
        protocol.schedule(rateHz, 1),
        protocol.analysis(),
        file,
        test);
    return programme;
  }

  private List<Finished> run(
      Programme programme,
      SoundSource source,
      Schedule schedule,
      AnalysisSettings cutting,
      Path file,
      BenchObserver test) {
    booth.run(
        new TestPlan(
            programme,
            source,
            schedule,
            cutting,
            false,
            true,
            booth.choice().simulated(),
            file,
            Map.of()),
        test);
    await(test.ended, file);
    return test.finished;
  }

  private void await(CompletableFuture<Optional<String>> ended, @Nullable Path file) {
    if (booth.connection().device() instanceof SteppedDevice board) {
      step(board, ended, file);
    } else {
      watchLink(ended);
    }
    Optional<String> problem = ended.join();
    if (problem.isPresent()) {
      SessionException failure = new SessionException(problem.get());
      throw file != null && Files.exists(file)
          ? new SessionException(Messages.of("bench.kept", problem.get(), file), failure)
          : failure;
    }
  }

  private void step(SteppedDevice board, Future<?> ended, @Nullable Path file) {
    try {
      while (!ended.isDone()) {
        board.step();
      }
    } catch (IOException e) {
      booth.close(Messages.of("bench.boardLost", e.getMessage()));
      if (file != null && board.health().packets() == 0) {
        discardEmpty(file);
      }
    }
  }

  private static void discardEmpty(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new SessionException(Messages.of("failed", e.getMessage()), e);
    }
  }

  private void watchLink(Future<?> ended) {
    int quietTenths = 0;
    while (!ended.isDone()) {
      LockSupport.parkNanos(100_000_000);
      quietTenths = booth.connection().linkQuiet() ? quietTenths + 1 : 0;
      if (quietTenths > 10 * GIVE_UP_SECONDS) {
        booth.close(Messages.of("bench.linkLost", GIVE_UP_SECONDS));
      }
    }
  }

  private record BenchTone(Sound tone, String name) implements SoundSource {
    @Override
    public Sound sound(Stimulus stimulus) {
      return tone;
    }

    @Override
    public Optional<Sound> masker(Stimulus stimulus) {
      return Optional.empty();
    }

    @Override
    public String label(Stimulus stimulus) {
      return name;
    }
  }
}
