package org.hearken.patients.access;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Slows guessing. Wrong passwords are counted for each name typed, whether anybody has it or not.
 * The file holds only a short hash of the name: people type all sorts of things there.
 */
final class Attempts {
  static final String FILE_NAME = "sign-in-attempts.txt";
  private static final int FREE = 3;
  private static final Duration FIRST_WAIT = Duration.ofSeconds(5);
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);
  private static final Duration FORGOTTEN_AFTER = Duration.ofDays(30);
  private static final String EVERYONE = "*";
  private static final Object COUNTING = new Object();

  private record Count(int failures, Instant last) {
    Duration left(Instant now) {
      if (failures < FREE) {
        return Duration.ZERO;
      }
      Duration wait = FIRST_WAIT.multipliedBy(1L << Math.min(failures - FREE, 10));
      Instant end = last.plus(wait.compareTo(LONGEST_WAIT) > 0 ? LONGEST_WAIT : wait);
      return end.isAfter(now) ? Duration.between(now, end) : Duration.ZERO;
    }
  }

  private final @Nullable KeyFile keyFile;
  private final Clock clock;
  private final Map<String, Count> counts = new TreeMap<>();
  private boolean unsaved;

  Attempts(@Nullable KeyFile keyFile, Clock clock) {
    this.keyFile = keyFile;
    this.clock = clock;
  }

  Duration left(String name) {
    synchronized (COUNTING) {
      Instant now = clock.instant();
      load(now);
      return Stream.of(key(name), EVERYONE)
          .map(key -> counts.getOrDefault(key, new Count(0, now)).left(now))
          .max(Comparator.naturalOrder())
          .orElseThrow();
    }
  }

  /**
   * Counts a failure before the password is tried, so that killing the program saves no waiting.
   *
   * @return the failures before this attempt
   */
  int begin(String name) {
    synchronized (COUNTING) {
      Duration left = left(name);
      if (!left.isZero()) {
        throw new AccessException(
            Messages.of("signIn.wait", left.plusMillis(999).toSeconds()), left);
      }
      Count before = counts.get(key(name));
      int failures = before == null ? 0 : before.failures();
      counts.put(key(name), new Count(failures + 1, clock.instant()));
      save();
      return failures;
    }
  }

  void clear(String name) {
    synchronized (COUNTING) {
      load(clock.instant());
      counts.remove(key(name));
      save();
    }
  }

  private static String key(String name) {
    return ClinicKey.none().seal("attempts", Entry.nameKey(name)).substring(0, 6);
  }

  private void load(Instant now) {
    if (keyFile != null && !unsaved) {
      counts.clear();
      Path file = keyFile.folder().resolve(FILE_NAME);
      try {
        for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
          String[] fields = line.split(" ", 3);
          counts.put(fields[0], new Count(Integer.parseInt(fields[1]), Instant.parse(fields[2])));
        }
      } catch (IOException
          | NumberFormatException
          | IndexOutOfBoundsException
          | DateTimeException e) {
        // The counts are lost, so everyone waits once.
        counts.put(EVERYONE, new Count(FREE, now));
        save();
      }
    }
    counts.values().removeIf(count -> count.last().isBefore(now.minus(FORGOTTEN_AFTER)));
    if (counts.values().stream().anyMatch(count -> count.last().isAfter(now))) {
      // A clock that was put back must not shut anybody out until it catches up.
      counts.replaceAll((key, c) -> c.last().isAfter(now) ? new Count(c.failures(), now) : c);
      save();
    }
  }

  private void save() {
    if (keyFile == null) {
      return;
    }
    StringBuilder text = new StringBuilder();
    counts.forEach((key, c) -> text.append(key + " " + c.failures() + " " + c.last() + "\n"));
    try {
      keyFile.replace(
          keyFile.folder().resolve(FILE_NAME), text.toString().getBytes(StandardCharsets.UTF_8));
      unsaved = false;
    } catch (IOException e) {
      // A full disk must not shut the clinic out. The counting goes on in memory.
      unsaved = true;
    }
  }
}
