package org.hearken.app.cli.analyze;

import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.VoltageUnit;
import org.hearken.app.cli.terminal.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what a file leaves unsaid. */
final class ReadFlags {
  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "The sampling rate of a text file with no time column.")
  @Nullable Double rateHz;

  @Option(
      names = "--unit",
      paramLabel = "nV|uV|mV|V",
      description = "The unit of channels that name none, or an unknown one.")
  @Nullable String unit;

  @Option(
      names = "--full-scale-uv",
      paramLabel = "X",
      description = "The EEG that fills a WAV file's range. Default: 413.2.")
  double fullScaleUv = ReadOptions.DEFAULT.fullScaleUv();

  ReadOptions options() {
    BadInputException.requirePositive("--rate", rateHz);
    BadInputException.requirePositive("--full-scale-uv", fullScaleUv);
    return new ReadOptions(rateHz, fullScaleUv, unit == null ? null : named(unit));
  }

  private static VoltageUnit named(String unit) {
    return VoltageUnit.named(unit)
        .orElseThrow(
            () -> new BadInputException("--unit must be nV, uV, mV or V, not \"" + unit + "\""));
  }
}
