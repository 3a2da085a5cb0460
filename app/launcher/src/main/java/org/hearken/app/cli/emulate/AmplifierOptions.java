package org.hearken.app.cli.emulate;

import java.util.Objects;
import java.util.stream.Stream;
import org.hearken.acquisition.simulation.Amplifier;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The traits of an emulated amplifier, as a mixin. */
@ApiStatus.Internal
public final class AmplifierOptions {
  @Option(
      names = "--gain",
      paramLabel = "X",
      description = "The emulated amplifier's gain over its nominal gain.")
  private @Nullable Double gain;

  @Option(names = "--low-cut-hz", paramLabel = "HZ", description = "Its low cut-off; 0 for none.")
  private @Nullable Double lowCutHz;

  @Option(names = "--high-cut-hz", paramLabel = "HZ", description = "Its high cut-off.")
  private @Nullable Double highCutHz;

  @Option(
      names = "--saturation-uv",
      paramLabel = "UV",
      description = "The level that it compresses towards.")
  private @Nullable Double saturationUv;

  @Option(names = "--noise-nv", paramLabel = "NV", description = "Its white noise, per root hertz.")
  private @Nullable Double noiseNv;

  public boolean given() {
    return Stream.of(gain, lowCutHz, highCutHz, saturationUv, noiseNv).anyMatch(Objects::nonNull);
  }

  /** What is not given stays as it is in {@code usual}. */
  public Amplifier over(Amplifier usual) {
    return new Amplifier(
        Objects.requireNonNullElse(gain, usual.gain()),
        Objects.requireNonNullElse(lowCutHz, usual.lowCutHz()),
        Objects.requireNonNullElse(highCutHz, usual.highCutHz()),
        Objects.requireNonNullElse(saturationUv, usual.saturationUv()),
        Objects.requireNonNullElse(noiseNv, usual.noiseNv()));
  }
}
