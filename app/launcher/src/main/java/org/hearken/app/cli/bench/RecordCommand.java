package org.hearken.app.cli.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hearken.acquisition.LinkHealth;
import org.hearken.acquisition.devices.Amplifiers;
import org.hearken.acquisition.devices.DeviceProvider;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.app.cli.terminal.AudiogramJson;
import org.hearken.app.cli.terminal.BadInputException;
import org.hearken.app.cli.terminal.ConditionJson;
import org.hearken.app.cli.terminal.ConditionText;
import org.hearken.app.cli.terminal.Failure;
import org.hearken.app.cli.terminal.Output;
import org.hearken.app.monitor.Source;
import org.hearken.app.protocol.Assets;
import org.hearken.app.session.Bench;
import org.hearken.app.session.Booth;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.session.SessionException;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.SoundRefusedException;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hearken record}. */
@Command(
    name = "record",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Makes a bench recording. Never connect a patient: levels are not calibrated.")
@ApiStatus.Internal
public final class RecordCommand implements Callable<Integer> {

  record RecordJson(
      String file,
      boolean simulated,
      LinkJson link,
      List<ConditionJson> conditions,
      List<AudiogramJson.Point> thresholds) {}

  @Mixin final DeviceOption device = new DeviceOption();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE.bdf",
      description = "The recording. It must not exist yet.")
  Path out = Path.of("");

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "Listen for so long, and play nothing. Without it, a file is read to its end.")
  @Nullable Double seconds;

  @Option(names = "--tone", paramLabel = "HZ", description = "Play tone bursts of this frequency.")
  @Nullable Integer toneHz;

  @Option(names = "--dbfs", paramLabel = "DB", description = "Their level, 0 or below.")
  @Nullable Double dbFs;

  @Option(
      names = "--sweeps",
      paramLabel = "N",
      description = "How many to present before the one look.")
  @Nullable Integer sweeps;

  @Option(names = "--ear", paramLabel = "right|left", description = "Their output. Default: right.")
  Ear ear = Ear.RIGHT;

  @Option(
      names = "--age",
      paramLabel = "adult|infant",
      description = "The analysis. Default: adult.")
  AgeGroup age = AgeGroup.ADULT;

  @Option(
      names = "--reject-uv",
      paramLabel = "X",
      description = "Reject sweeps beyond X. Default: 70 (adult), 150 (infant).")
  @Nullable Double rejectUv;

  @Mixin final BenchSearch search = new BenchSearch();

  @Mixin final Listening listening = new Listening();

  @Mixin final Output output = new Output();

  @Override
  public Integer call() {
    check();
    if (listening.takes(device.uri, playing())) {
      return listening.record(device.uri, seconds, out, output);
    }
    DeviceChoice choice = device.choice();
    if (playing() && choice.softwareTimed()) {
      output.progress(
          "warning: with no trigger, onsets are timed by software: no latency is reported, and no run is called absent");
    }
    try (Booth booth = Bench.connect(choice, Assets.deviceProfile())) {
      Bench bench = new Bench(booth);
      List<ConditionJson> conditions = search.kind == null ? record(bench) : List.of();
      List<AudiogramJson.Point> thresholds =
          search.kind == null ? List.of() : search.run(bench, age, out, output, this::progress);
      LinkHealth link = booth.link();
      output.line(
          out
              + (choice.simulated() ? " (simulated)" : "")
              + ": "
              + link.packets()
              + " packets, "
              + link.lost()
              + " lost, "
              + link.corrupt()
              + " corrupt");
      output.json(
          new RecordJson(
              out.toString(),
              choice.simulated(),
              LinkJson.of(link, Source.estimatesLoss(device.uri)),
              conditions,
              thresholds));
      return 0;
    } catch (SessionException | SoundRefusedException e) {
      throw new BadInputException(Failure.cause(e));
    }
  }

  private List<ConditionJson> record(Bench bench) {
    if (toneHz == null || dbFs == null || sweeps == null) {
      bench.listen(Objects.requireNonNull(seconds), out);
      return List.of();
    }
    AnalysisSettings standard = AnalysisSettings.standard(age);
    Bench.Finished run =
        bench.play(
            ear,
            toneHz,
            new DbFs(dbFs),
            sweeps,
            rejectUv == null ? standard : standard.withRejectUv(rejectUv),
            out,
            this::progress);
    ConditionText.of(run.label(), run.result()).forEach(output::line);
    return List.of(ConditionJson.of(run.label(), run.settings(), run.result()));
  }

  private boolean playing() {
    return toneHz != null || search.kind != null;
  }

  private void progress(int presented) {
    if (presented % 10 == 0) {
      output.progress(presented + " presented");
    }
  }

  private void check() {
    long toneFlags = Stream.of(toneHz, dbFs, sweeps).filter(Objects::nonNull).count();
    long others = Stream.of(seconds, search.kind).filter(Objects::nonNull).count();
    boolean toItsEnd = Source.isFile(device.uri) && others + toneFlags == 0;
    if (!toItsEnd && (others > 1 || toneFlags != (others == 0 ? 3 : 0))) {
      throw new BadInputException(
          "give --seconds, or --search, or all of --tone, --dbfs and --sweeps");
    }
    if (listening.feedPort != null
        && Amplifiers.has(device.uri, DeviceProvider.Trait.BOARD_CLOCK)) {
      throw new BadInputException("--feed is for a live signal; leave it out, or clock=board");
    }
    BadInputException.requirePositive("--seconds", seconds);
    BadInputException.requirePositive("--reject-uv", rejectUv);
    if (sweeps != null && sweeps < 1) {
      throw new BadInputException("--sweeps must be 1 or more, not " + sweeps);
    }
    if (dbFs != null && !Double.isFinite(dbFs)) {
      throw new BadInputException("--dbfs must be a number, not " + dbFs);
    }
    if (Files.exists(out)) {
      throw new BadInputException(
          out + ": it already exists, and a recording is never overwritten");
    }
    BadInputException.requirePlace(out);
  }
}
