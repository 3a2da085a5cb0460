package org.hearken.patients;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.KeyRing;

/** Prints the speed of a large encrypted clinic. Run by {@code ./benchmark records}. */
final class ScaleBenchmark {
  private static final int REPEATS = 30;

  /** As many as the window asks for. */
  private static final int LIMIT = 201;

  private ScaleBenchmark() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("clinic");
    Access access =
        KeyRing.create(folder, "Benchmark", "a made-up password".toCharArray()).access();
    try (Database database = Database.open(folder, access.key(), BeforeMigration.NONE)) {
      time(
          "Filling",
          1,
          0,
          i -> {
            LargeClinic.fill(database);
            return List.of();
          });
    }
    System.out.println(
        "  Database: " + Files.size(folder.resolve("records.mv.db")) / 1_000_000 + " MB");
    try (Records records = Records.open(folder, access, BeforeMigration.NONE)) {
      time("First search, which reads the keys", 1, 0, i -> records.search("", LIMIT));
      search(records, "No match", i -> "zzq" + i);
      search(records, "Two letters", i -> someone(i).givenName().substring(0, 2));
      search(records, "Whole name", i -> someone(i).displayName());
      search(records, "Rare Cyrillic word", i -> "ПРИМЕР" + (900 + i));
      search(records, "Record number", i -> someone(i).recordNumber());
      search(records, "Birth date", i -> someone(i).birthDate().toString());
      time("Likely duplicates", REPEATS, 0, i -> records.filing().likelyDuplicates(someone(i)));
      time(
          "Opening a session",
          LargeClinic.FULL_SESSIONS,
          300,
          i -> records.session(LargeClinic.fullSessionId(i)).runs());
      assertThat(records.search(someone(7).recordNumber(), LIMIT)).containsExactly(someone(7));
      assertThat(records.sessions(someone(7).id())).hasSize(3);
      assertThat(records.session(LargeClinic.fullSessionId(3)).runs())
          .hasSize(LargeClinic.RUNS_IN_FULL + 1);
    }
  }

  private static Patient someone(int which) {
    return LargeClinic.patient(which * 3331 + 1);
  }

  private static void search(Records records, String name, IntFunction<String> text) {
    time("Search: " + name, REPEATS, 50, i -> records.search(text.apply(i), LIMIT));
  }

  /** No call repeats another, and none is left out as a warm-up. A target of 0 is none. */
  private static void time(String name, int repeats, int targetMs, IntFunction<List<?>> work) {
    ThreadMXBean thread = ManagementFactory.getThreadMXBean();
    double[] wallMs = new double[repeats];
    double[] cpuMs = new double[repeats];
    int found = 0;
    for (int i = 0; i < repeats; i++) {
      long wall = System.nanoTime();
      long cpu = thread.getCurrentThreadCpuTime();
      found += work.apply(i).size();
      cpuMs[i] = (thread.getCurrentThreadCpuTime() - cpu) / 1e6;
      wallMs[i] = (System.nanoTime() - wall) / 1e6;
    }
    Arrays.sort(wallMs);
    Arrays.sort(cpuMs);
    System.out.printf(
        Locale.ROOT,
        "  %-36s CPU median %.1f worst %.1f ms, elapsed median %.1f worst %.1f ms, %d rows%s%n",
        name,
        cpuMs[repeats / 2],
        cpuMs[repeats - 1],
        wallMs[repeats / 2],
        wallMs[repeats - 1],
        found / repeats,
        targetMs == 0
            ? ""
            : "; at most " + targetMs + (wallMs[repeats - 1] <= targetMs ? ": met" : ": MISSED"));
  }
}
