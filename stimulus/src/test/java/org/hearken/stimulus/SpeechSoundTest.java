package org.hearken.stimulus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpeechSoundTest {
  private static final DbFs LEVEL = new DbFs(-20);

  @ParameterizedTest
  @CsvSource({
    "0, /m/, 30, 100, 400",
    "1, /g/, 21, 800, 1700",
    "2, /t/, 30, 2400, 4100",
    "3, /s/, 50, 4900, 7200"
  })
  void eachBuiltInSoundHasItsLengthLevelAndBand(
      int index, String name, int ms, int lowHz, int highHz) {
    SpeechSound sound = SpeechSound.builtIn().get(index);
    double[] samples = Measured.doubles(sound.render(16_000, LEVEL));

    assertThat(sound.name()).isEqualTo(name);
    assertThat(sound.synthetic()).isTrue();
    assertThat(samples).hasSize(16 * ms);
    assertThat(Measured.dbFs(samples)).isCloseTo(-20, within(0.01));
    assertThat(Measured.share(samples, lowHz, highHz)).isGreaterThan(0.98);
    assertThat(Measured.share(samples, 7400, 8000)).isLessThan(1e-4);
    assertThat(Math.abs(samples[0]) + Math.abs(samples[samples.length - 1])).isLessThan(0.003);
  }

  @ParameterizedTest
  @ValueSource(ints = {8000, 11_025, 16_000, 44_100, 96_000})
  void aRecordingKeepsItsPitchAndLengthAndLosesItsSilence(int rateHz) {
    double[] padded = new double[rateHz];
    double[] tone = tones(rateHz, 100, 1500);
    System.arraycopy(tone, 0, padded, rateHz / 3, tone.length);
    Arrays.setAll(padded, i -> padded[i] + 0.05);

    double[] samples = Measured.doubles(SpeechSound.of("ba", padded, rateHz).render(16_000, LEVEL));

    assertThat(samples.length / 16.0).isCloseTo(100, within(0.3));
    assertThat(Measured.share(samples, 1400, 1600)).isGreaterThan(0.99);
    assertThat(Measured.dbFs(samples)).isCloseTo(-20, within(0.01));
  }

  @Test
  void whatTheDeviceCannotPlayIsRemovedAndNotFoldedDown() {
    SpeechSound sound = SpeechSound.of("sh", tones(48_000, 100, 1000, 12_000), 48_000);

    assertThat(Measured.share(Measured.doubles(sound.render(16_000, LEVEL)), 3900, 4100))
        .isLessThan(1e-6);
    assertThatThrownBy(
            () -> SpeechSound.of("hiss", tones(48_000, 100, 12_000), 48_000).render(16_000, LEVEL))
        .hasMessageContaining("hiss lies above 7000 Hz");
  }

  @Test
  void whatCannotServeIsRefusedByName() {
    assertThatThrownBy(() -> SpeechSound.of("a", new double[800], 8000)).hasMessage("a is silent.");
    assertThatThrownBy(() -> SpeechSound.of("a", tones(8000, 500, 440), 8000))
        .hasMessageContaining("500 ms")
        .hasMessageContaining("400 ms");
    assertThatThrownBy(() -> SpeechSound.of("a", tones(8000, 2, 1000), 8000))
        .hasMessageContaining("at least 5 ms");
    assertThatThrownBy(() -> SpeechSound.of("a", new double[] {0, Double.NaN}, 8000))
        .hasMessageContaining("not numbers");
    assertThatThrownBy(() -> SpeechSound.of("a,b", tones(8000, 50, 440), 8000))
        .hasMessageContaining("commas");
    assertThatThrownBy(() -> SpeechSound.builtIn().get(0).render(16_000, new DbFs(0)))
        .hasMessageContaining("/m/ would clip");
  }

  private static double[] tones(int rateHz, int ms, int... hz) {
    return IntStream.range(0, rateHz * ms / 1000)
        .mapToDouble(
            i ->
                Arrays.stream(hz)
                    .mapToDouble(f -> 0.3 * Math.sin(2 * Math.PI * f * i / rateHz))
                    .sum())
        .toArray();
  }
}
