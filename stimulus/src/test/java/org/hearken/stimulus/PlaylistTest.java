package org.hearken.stimulus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaylistTest {
  private static final int RATE = 16_000;
  private final Playlist playlist = new Playlist(RATE);

  @ParameterizedTest
  @ValueSource(doubles = {0, -40, -100})
  void ditherKeepsTheLevelOfEvenTheQuietestTone(double dbFs) {
    playlist.cue(tone(dbFs), 0);
    short[] out = take(2 * RATE);
    double sum = 0;
    for (int i = RATE / 2; i < 3 * RATE / 2; i++) {
      sum += out[2 * i + 1] * Math.sin(2 * Math.PI * i / 16);
      assertThat(out[2 * i]).as("the left output").isZero();
    }
    assertThat(20 * Math.log10(2 * sum / RATE / 32767)).isCloseTo(dbFs, within(0.4));
  }

  @Test
  void mutingFadesALongSoundAndCancelsTheRest() {
    playlist.cue(tone(-6), 0);
    Cue later = playlist.cue(tone(-6), 3 * RATE);
    take(RATE);
    playlist.mute();
    short[] out = take(4 * RATE);
    assertThat(Arrays.copyOfRange(out, 2 * 160, out.length)).containsOnly(0);
    assertThat(Math.abs(out[2 * 156 + 1])).as("a crest near the end of the fade").isBetween(1, 500);
    assertThat(later.cancelled()).isTrue();
    assertThat(playlist.cue(tone(-6), 0).cancelled()).isTrue();
  }

  @Test
  void soundsNeverOverlap() {
    Cue first = playlist.cue(tone(-6), 100);
    assertThat(playlist.cue(tone(-6), 200).startFrame()).isEqualTo(first.endFrame());
  }

  private static Sound tone(double dbFs) {
    return Sound.in(Ear.RIGHT, new ToneBurst(1000, 10, 2000).render(RATE, new DbFs(dbFs)));
  }

  private short[] take(int frames) {
    short[] out = new short[2 * frames];
    playlist.fill(out);
    return out;
  }
}
