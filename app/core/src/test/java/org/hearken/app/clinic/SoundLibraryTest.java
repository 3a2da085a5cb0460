package org.hearken.app.clinic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.hearken.stimulus.SoundRefusedException;
import org.hearken.stimulus.SpeechSound;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SoundLibraryTest {
  @TempDir Path folder;

  @Test
  void aFileIsKeptUnderAShortPlainName() throws IOException {
    Path file = wav("Ba, said {0} by a long voice.WAV", 60, 8000);
    library().add(file);
    Files.delete(file);

    assertThat(library().all())
        .extracting(SpeechSound::name)
        .containsExactly("/m/", "/g/", "/t/", "/s/", "Ba said {0} by a");
    assertThat(library().all().get(4).durationMs()).isCloseTo(60, within(0.1));
    assertThat(library().all().get(4).synthetic()).isFalse();
  }

  @Test
  void changedContentsNeverTakeAnOldName() throws IOException {
    assertThat(library().add(wav("ba.wav", 60, 8000)).name()).isEqualTo("ba");
    library().remove("ba");
    assertThat(library().all()).hasSize(4);

    assertThat(library().add(wav("ba.wav", 80, 8000)).name()).isEqualTo("ba 2");
    assertThat(library().add(wav("ba.wav", 60, 8000)).name()).isEqualTo("ba");
    assertThat(library().all()).hasSize(6);
  }

  @Test
  void anAlteredCopyIsLeftOutAndNamed() throws IOException {
    library().add(wav("ba.wav", 60, 8000));
    wav("sounds/6261.wav", 80, 8000);

    assertThat(library().all()).hasSize(4);
    assertThat(library().problems()).singleElement().asString().contains("ba has been altered");
  }

  @Test
  void whatCannotServeIsRefusedAndLeavesNothing() throws IOException {
    Path cut = wav("cut.wav", 100, 8000);
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 4000));
    Map.of(
            wav("hush.wav", 100, 0),
            "hush is silent",
            wav("word.wav", 900, 8000),
            "word lasts 900 ms",
            cut,
            "cut.wav was not added: the file is cut short",
            Files.writeString(folder.resolve("note.wav"), "words"),
            "not a WAV file",
            folder.resolve("gone.wav"),
            "no such file")
        .forEach(
            (file, cause) ->
                assertThatThrownBy(() -> library().add(file))
                    .isInstanceOf(SoundRefusedException.class)
                    .hasMessageContaining(cause));

    assertThat(folder.resolve("sounds")).doesNotExist();
    assertThatThrownBy(() -> library().remove("/m/")).hasMessageContaining("built in");
  }

  private SoundLibrary library() {
    return new SoundLibrary(folder.resolve("sounds"));
  }

  /** A stereo file from the JDK's writer, with a tone on its second channel only. */
  private Path wav(String name, int ms, int counts) throws IOException {
    int frames = 44_100 * ms / 1000;
    ByteBuffer pcm = ByteBuffer.allocate(4 * frames).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < frames; i++) {
      pcm.putShort((short) 0)
          .putShort((short) (counts * Math.sin(2 * Math.PI * 1000 * i / 44_100)));
    }
    Path file = folder.resolve(name);
    AudioFormat format = new AudioFormat(44_100, 16, 2, true, false);
    AudioSystem.write(
        new AudioInputStream(new ByteArrayInputStream(pcm.array()), format, frames),
        AudioFileFormat.Type.WAVE,
        file.toFile());
    return file;
  }
}
