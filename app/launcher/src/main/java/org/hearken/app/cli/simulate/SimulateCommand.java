package org.hearken.app.cli.simulate;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.app.cli.terminal.AudiogramJson;
import org.hearken.app.cli.terminal.BadInputException;
import org.hearken.app.cli.terminal.MaxLevel;
import org.hearken.app.cli.terminal.Output;
import org.hearken.app.programme.ThresholdOrder;
import org.hearken.app.protocol.Protocol;
import org.hearken.app.simulate.Scorecard;
import org.hearken.app.simulate.Simulation;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the automatic tests on simulated patients. */
@Command(
    name = "simulate",
    description = "Estimates a simulated patient's audiogram, as fast as it can.")
@ApiStatus.Internal
public final class SimulateCommand implements Callable<Integer> {
  @Mixin private final SimulatedTraits traits = new SimulatedTraits();
  @Mixin private final Output output = new Output();

  @Option(names = "--search", paramLabel = "bracket|adaptive", description = "Default: adaptive.")
  private SearchKind search = SearchKind.ADAPTIVE;

  @Option(names = "--seed", paramLabel = "N", description = "The first patient's seed. Default: 1.")
  private long firstSeed = 1;

  @Option(
      names = "--patients",
      paramLabel = "N",
      description = "Test N seeds in a row, and sum up.")
  private int patients = 1;

  @Option(
      names = "--max-level",
      paramLabel = "DB",
      description = "The ceiling in dB HL, taken as confirmed. Default: 100, or 85 for infants.")
  private @Nullable Double maxLevelDb;

  @Option(names = "--confirm", description = "Confirm every threshold, as a protocol can demand.")
  private boolean confirm;

  @Option(
      names = "--step",
      paramLabel = "5|10",
      description = "The last step of bracketing and confirming, in dB. Default: 10.")
  private int stepDb = 10;

  @Option(names = "--aided", description = "Fill the aided grid of speech sounds instead.")
  private boolean aided;

  @Override
  public Integer call() {
    if (patients < 1) {
      throw new BadInputException("--patients must be 1 or more, not " + patients);
    }
    if (stepDb != 5 && stepDb != 10) {
      throw new BadInputException("--step must be 5 or 10, not " + stepDb);
    }
    Protocol protocol = traits.prepare().withEvidence(stepDb, confirm);
    Simulation simulation = new Simulation(protocol);
    if (aided) {
      grids(simulation);
    } else {
      audiograms(simulation, order(protocol));
    }
    output.line("These figures are simulated. People scatter more.");
    return 0;
  }

  private ThresholdOrder order(Protocol protocol) {
    List<Integer> frequencies = traits.frequenciesHz(protocol);
    double ceiling = protocol.limits().ceiling(Transducer.INSERT, frequencies.get(0)).value();
    double loudest =
        MaxLevel.forInserts(
            Objects.requireNonNullElse(maxLevelDb, ceiling), protocol.limits(), output);
    if (!(loudest >= 0 && loudest <= ceiling)) {
      throw new BadInputException(
          "--max-level must be 0 to " + Math.round(ceiling) + " dB HL, not " + loudest);
    }
    return new ThresholdOrder(
        Ear.SIDES, frequencies, Transducer.INSERT, search, new DbHl(loudest), true, true);
  }

  private void audiograms(Simulation simulation, ThresholdOrder order) {
    Scorecard scorecard = new Scorecard();
    for (int i = 0; i < patients; i++) {
      long seed = firstSeed + i;
      Simulation.Estimated estimated = simulation.audiogram(traits.patient(seed), order, seed);
      scorecard.add(traits.truth(seed), estimated);
      AudiogramJson json = AudiogramJson.of(seed, estimated);
      print(json, seed, json.minutes(), json.thresholds().stream().map(AudiogramJson.Point::text));
    }
    if (patients > 1) {
      scorecard.lines().forEach(output::line);
    }
  }

  private void grids(Simulation simulation) {
    if (maxLevelDb != null) {
      throw new BadInputException(
          "--aided plays the protocol's levels, so it takes no --max-level");
    }
    int detecting = 0;
    double minutes = 0;
    for (int i = 0; i < patients; i++) {
      long seed = firstSeed + i;
      GridJson json = GridJson.of(seed, simulation.aidedGrid(traits.patient(seed), seed));
      detecting += json.anyDetected() ? 1 : 0;
      minutes += json.minutes();
      print(json, seed, json.minutes(), json.cells().stream().map(GridJson.Cell::text));
    }
    if (patients > 1) {
      output.line(
          String.format(
              Locale.ROOT,
              "%d patients, %.1f minutes each; %d with any sound detected",
              patients,
              minutes / patients,
              detecting));
    }
  }

  private void print(Record json, long seed, double minutes, Stream<String> lines) {
    output.json(json);
    if (!output.wantsJson()) {
      output.line(String.format(Locale.ROOT, "Seed %d: %.1f minutes", seed, minutes));
      lines.forEach(output::line);
    }
  }
}
