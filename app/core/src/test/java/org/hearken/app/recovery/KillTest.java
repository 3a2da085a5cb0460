package org.hearken.app.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.recording.Checksum;
import org.hearken.patients.SessionRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills a real process at random moments. {@code -Dkills=500} does it more often. */
class KillTest {
  private static final int KILLS = Integer.getInteger("kills", 50);
  private static final int LANES = 2;

  /** Of the second that may be lost, the rest is for datagrams that are held to locate a loss. */
  private static final double MAY_LOSE_SECONDS = 0.5;

  @TempDir Path folder;
  private final AtomicInteger savedRuns = new AtomicInteger();
  private final AtomicInteger rescuedRuns = new AtomicInteger();

  @Test
  void aKillLosesNoSavedResultAndAtMostASecondOfEeg() {
    IntStream.range(0, LANES)
        .mapToObj(
            lane ->
                CompletableFuture.runAsync(
                    () -> killAgainAndAgain(lane), task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);
    System.out.println("Runs saved before a kill: " + savedRuns + "; cut short: " + rescuedRuns);
    assertThat(savedRuns).as("runs saved before a kill").hasValueGreaterThan(KILLS / 5);
    assertThat(rescuedRuns).as("runs cut short by a kill").hasValueGreaterThan(KILLS / 5);
  }

  private void killAgainAndAgain(int lane) {
    Random random = new Random(lane);
    Path data = folder.resolve("lane" + lane);
    Map<UUID, String> everSaved = new HashMap<>();
    try {
      for (int kill = 0; kill < KILLS / LANES; kill++) {
        check(data, killed(data, random), everSaved);
      }
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** What the process had said by the time it died. */
  private static List<String[]> killed(Path data, Random random)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                DoomedSession.class.getName(),
                data.toString(),
                random.nextBoolean() ? "audiogram" : "runs")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    List<String[]> said = new ArrayList<>();
    try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
      if (random.nextInt(5) == 0) {
        // While it starts: creating, opening or migrating the database.
        assertThat(process.waitFor(random.nextInt(2000), TimeUnit.MILLISECONDS)).isFalse();
        process.toHandle().destroyForcibly();
      }
      // Counted from the awaited save, or most kills would fall between two runs.
      int savesToWait = random.nextInt(2);
      double secondsToWait = 20 * random.nextDouble();
      double seconds = 0;
      for (String line = out.readLine(); line != null; line = out.readLine()) {
        String[] words = line.split(" ");
        said.add(words);
        if (words[0].equals("saved")) {
          savesToWait--;
        } else if (words[0].equals("recorded")) {
          double now = Double.parseDouble(words[2]);
          secondsToWait -= savesToWait > 0 ? 0 : Math.max(0, now - seconds);
          seconds = now;
        }
        if (savesToWait < 0 || secondsToWait < 0) {
          process.toHandle().destroyForcibly();
        }
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(process.exitValue()).as("it was killed, and did not fail").isNotIn(0, 1);
    return said;
  }

  private void check(Path data, List<String[]> said, Map<UUID, String> everSaved)
      throws IOException {
    said.stream()
        .filter(words -> words[0].equals("saved"))
        .forEach(words -> everSaved.put(UUID.fromString(words[1]), words[2]));
    try (Clinic clinic = DoomedSession.open(data)) {
      if (!said.isEmpty()) {
        checkEeg(clinic, said);
      }
      Unsaved.Found found = clinic.recover();
      assertThat(found.unfiled()).isEmpty();
      if (!said.isEmpty()) {
        SessionRecord session = clinic.records().session(UUID.fromString(said.get(0)[1]));
        assertThat(found.interrupted()).contains(session);
        assertThat(session.runs()).noneMatch(run -> run.recording().sha256().isEmpty());
        assertThat(Checksum.spoilt(session, clinic.records().recordingsFolder())).isEmpty();
        long told = session.runs().stream().filter(run -> everSaved.containsKey(run.id())).count();
        savedRuns.addAndGet((int) told);
        rescuedRuns.addAndGet((int) (session.runs().size() - told));
      }
      found.interrupted().forEach(clinic::leaveClosed);
      Map<UUID, String> stored = new HashMap<>();
      clinic
          .records()
          .history(DoomedSession.PATIENT.id())
          .forEach(
              one ->
                  one.runs()
                      .forEach(run -> stored.put(run.id(), String.valueOf(run.result().t2()))));
      assertThat(stored).containsAllEntriesOf(everSaved);
      try (Stream<Path> recordings = Files.list(clinic.records().recordingsFolder())) {
        for (Path checked : recordings.toList()) {
          Files.delete(checked);
        }
      }
    }
  }

  private static void checkEeg(Clinic clinic, List<String[]> said) throws IOException {
    Map<String, Double> secondsByTest = new HashMap<>();
    said.stream()
        .filter(words -> words[0].equals("recorded"))
        .forEach(words -> secondsByTest.put(words[1], Double.parseDouble(words[2])));
    AtomicLong frames = new AtomicLong();
    try (Stream<Path> files = Files.list(clinic.records().recordingsFolder())) {
      for (Path file : files.filter(one -> one.toFile().length() > 4096).toList()) {
        try (Recording recording = Recordings.open(file, ReadOptions.DEFAULT)) {
          recording.read(List.of(0), (uv, count) -> frames.addAndGet(count));
        }
      }
    }
    assertThat(frames.get() / 16_000.0)
        .isGreaterThan(
            secondsByTest.values().stream().mapToDouble(seconds -> seconds).sum()
                - MAY_LOSE_SECONDS);
  }
}
