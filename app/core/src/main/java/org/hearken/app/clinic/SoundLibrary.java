package org.hearken.app.clinic;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.hearken.acquisition.formats.wav.WavClip;
import org.hearken.patients.disk.OwnerOnly;
import org.hearken.patients.disk.Sha256;
import org.hearken.patients.disk.WholeFile;
import org.hearken.stimulus.SoundRefusedException;
import org.hearken.stimulus.SpeechSound;
import org.hearken.stimulus.text.Messages;

/**
 * The built-in speech sounds, and copies of the clinic's own WAV files. Whatever it refuses or
 * cannot do, it tells in a {@link SoundRefusedException}.
 */
public final class SoundLibrary {

  private final Path folder;

  SoundLibrary(Path folder) {
    this.folder = folder;
  }

  /** The built-in sounds, then the clinic's. One whose copy has been altered is left out. */
  public synchronized List<SpeechSound> all() {
    return read(problem -> {});
  }

  /** Why each sound that is left out of {@link #all} is. */
  public synchronized List<String> problems() {
    List<String> problems = new ArrayList<>();
    read(problems::add);
    return problems;
  }

  /** Copies a file in. A changed file gets a new name, and so has to be calibrated afresh. */
  public synchronized SpeechSound add(Path wav) {
    String fileName = String.valueOf(wav.getFileName());
    try {
      WavClip clip = WavClip.read(wav);
      byte[] bytes = Files.readAllBytes(wav);
      SoundNames names = names();
      String name = names.choose(fileName, Sha256.of(bytes));
      SpeechSound sound = SpeechSound.of(name, clip.samples(), clip.rateHz());
      OwnerOnly.folder(folder);
      try (WholeFile copy = WholeFile.draft(copyOf(name), bytes)) {
        names.keep(name, Sha256.of(bytes));
        copy.publish();
      }
      return sound;
    } catch (IOException e) {
      throw new SoundRefusedException(Messages.of("sound.notAdded", fileName, cause(e)));
    }
  }

  public synchronized void remove(String name) {
    if (SpeechSound.builtIn().stream().anyMatch(sound -> sound.name().equals(name))) {
      throw new SoundRefusedException(Messages.of("sound.builtIn", name));
    }
    try {
      Files.deleteIfExists(copyOf(name));
    } catch (IOException e) {
      throw new SoundRefusedException(Messages.of("sound.notRemoved", name, cause(e)));
    }
  }

  private List<SpeechSound> read(Consumer<String> problems) {
    List<SpeechSound> sounds = new ArrayList<>(SpeechSound.builtIn());
    SoundNames names;
    try {
      names = names();
    } catch (IOException e) {
      problems.accept(Messages.of("sound.namesUnreadable", folder, cause(e)));
      return sounds;
    }
    for (String name : names.all()) {
      Path copy = copyOf(name);
      if (!Files.exists(copy)) {
        continue;
      }
      try {
        if (names.means(name, Sha256.of(Files.readAllBytes(copy)))) {
          WavClip clip = WavClip.read(copy);
          sounds.add(SpeechSound.of(name, clip.samples(), clip.rateHz()));
        } else {
          problems.accept(Messages.of("sound.altered", name));
        }
      } catch (IOException | SoundRefusedException e) {
        problems.accept(Messages.of("sound.unreadable", name, cause(e)));
      }
    }
    return sounds;
  }

  private SoundNames names() throws IOException {
    return new SoundNames(folder.resolve("names.properties"));
  }

  /** In hexadecimal, since a name is the user's text and need not be a legal file name. */
  private Path copyOf(String name) {
    return folder.resolve(HexFormat.of().formatHex(name.getBytes(StandardCharsets.UTF_8)) + ".wav");
  }

  private static String cause(Exception e) {
    return e instanceof AccessDeniedException
        ? Messages.of("sound.denied")
        : String.valueOf(e.getMessage());
  }
}
