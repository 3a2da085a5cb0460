package org.hearken.app.cli.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.app.cli.terminal.AudiogramJson;
import org.hearken.app.cli.terminal.AudiogramText;
import org.hearken.app.cli.terminal.MaxLevel;
import org.hearken.app.cli.terminal.Output;
import org.hearken.app.programme.ThresholdOrder;
import org.hearken.app.protocol.Assets;
import org.hearken.app.protocol.Protocol;
import org.hearken.app.session.Bench;
import org.hearken.patients.ThresholdResult;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.LevelLimits;
import org.hearken.stimulus.Transducer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code record --search}: an automatic audiogram of an emulator's patient. */
final class BenchSearch {

  @Option(
      names = "--search",
      paramLabel = "bracket|adaptive",
      description = "Estimate an emulated patient's audiogram. Full scale is taken as 100 dB HL.")
  @Nullable SearchKind kind;

  @Option(
      names = "--frequencies",
      split = ",",
      paramLabel = "HZ",
      description = "For --search. Default: 500,1000,2000,4000.")
  List<Integer> frequenciesHz = new ArrayList<>();

  @Option(
      names = "--max-level",
      paramLabel = "DB",
      description = "For --search, in dB HL. Default: 80.")
  double loudestDbHl = LevelLimits.CONFIRM_ABOVE.value();

  List<AudiogramJson.Point> run(
      Bench bench, AgeGroup age, Path file, Output output, IntConsumer progress) {
    Protocol protocol =
        Assets.protocols().stream().filter(one -> one.age() == age).findFirst().orElseThrow();
    List<Integer> frequencies =
        frequenciesHz.isEmpty()
            ? protocol.searchFrequenciesHz()
            : frequenciesHz.stream().distinct().toList();
    ThresholdOrder order =
        new ThresholdOrder(
            Ear.SIDES,
            frequencies,
            Transducer.INSERT,
            Objects.requireNonNull(kind),
            new DbHl(MaxLevel.forInserts(loudestDbHl, protocol.limits(), output)),
            true,
            true);
    List<ThresholdResult> results = bench.audiogram(order, protocol, file, progress);
    AudiogramText.lines(results).forEach(output::line);
    return results.stream().map(AudiogramJson.Point::of).toList();
  }
}
