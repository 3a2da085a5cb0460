package org.hearken.app.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.hearken.acquisition.LinkHealth;
import org.hearken.acquisition.cc3200.Cc3200Emulator;
import org.hearken.acquisition.simulation.LinkFaults;
import org.hearken.analysis.DropReason;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.session.EmulatedBooth;
import org.hearken.app.session.Phase;
import org.hearken.app.session.RunRequest;
import org.hearken.app.session.TestStatus;
import org.hearken.patients.PatientState;
import org.hearken.patients.Run;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.Transducer;

/** Eight emulated hours on a link that loses 2 % each way and keeps going down. */
final class SoakBenchmark {
  private static final LinkFaults LOSSY = new LinkFaults(0.02, 3, 2, 0);
  private static final int VISITS = 8;
  private static final int CUTS_A_VISIT = 5;

  private final double visitSeconds;
  private final Map<DropReason, Integer> dropped = new EnumMap<>(DropReason.class);
  private final List<Double> heapsMb = new ArrayList<>();
  private final List<Integer> threads = new ArrayList<>();
  private Set<String> lastThreads = Set.of();
  private int sent;
  private int marked;
  private int accepted;
  private int unaccounted;
  private int failed;
  private int cuts;
  private double recordedSeconds;

  private SoakBenchmark(double visitSeconds) {
    this.visitSeconds = visitSeconds;
  }

  /** An argument shortens each of the eight hours to so many minutes. */
  public static void main(String[] args) throws IOException {
    SoakBenchmark soak =
        new SoakBenchmark(60 * (args.length == 0 ? 60 : Double.parseDouble(args[0])));
    try (Visits visits = new Visits(Files.createTempDirectory("clinic"))) {
      for (int visit = 1; visit <= VISITS; visit++) {
        soak.visit(visits, visit);
      }
    }
    soak.print();
  }

  private void visit(Visits visits, int number) throws IOException {
    BurstCount count = new BurstCount();
    try (EmulatedBooth unit =
        Visits.connect(number, LOSSY, new Tap(count::on, UnaryOperator.identity()))) {
      ClinicSession session = visits.begin(unit);
      int tests = 0;
      while (recordedSeconds < number * visitSeconds) {
        start(session, tests++);
        sitThrough(session, unit.emulator(), number * visitSeconds - recordedSeconds);
      }
      System.gc();
      heapsMb.add(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6);
      threads.add(ManagementFactory.getThreadMXBean().getThreadCount());
      Set<String> names =
          Thread.getAllStackTraces().keySet().stream()
              .map(Thread::getName)
              .collect(Collectors.toSet());
      names.stream()
          .filter(name -> number > 1 && !lastThreads.contains(name))
          .forEach(name -> System.out.println("  A new thread: " + name));
      lastThreads = names;
      List<Run> runs = visits.stored(session);
      account(runs, count.bursts());
      Figures.plain(
          "Visit %d, %d runs, %d unaccounted, %d threads: heap"
              .formatted(number, runs.size(), unaccounted, threads.get(number - 1)),
          heapsMb.get(number - 1),
          "MB");
    }
  }

  /** Three single runs, an audiogram, and so on. */
  private static void start(ClinicSession session, int test) {
    if (test % 4 == 3) {
      Visits.startAudiogram(session);
    } else {
      DbHl level = new DbHl(70 - 15 * (test % 4));
      session.start(
          new RunRequest(
              new Stimulus.Tone(Ear.RIGHT, Transducer.INSERT, 1000, level, null),
              PatientState.AWAKE,
              false));
    }
  }

  private static TestStatus status(ClinicSession session) {
    return session
        .test()
        .or(
            () ->
                session
                    .run()
                    .map(
                        run ->
                            new TestStatus(
                                run.phase(), run.seconds(), run.problem(), List.of(), List.of())))
        .orElseThrow();
  }

  private void sitThrough(ClinicSession session, Cc3200Emulator emulator, double mostSeconds)
      throws IOException {
    Visits.await(
        "the end of a test",
        () -> {
          TestStatus status = status(session);
          if (status.seconds() >= mostSeconds) {
            session.stop();
          } else if (status.phase() == Phase.PAUSED) {
            session.resume();
          } else if (recordedSeconds + status.seconds()
              > (cuts + 0.5) * visitSeconds / CUTS_A_VISIT) {
            cut(session, emulator);
          }
          return !session.busy();
        });
    TestStatus end = status(session);
    recordedSeconds += Math.max(1, end.seconds());
    Path file = session.recording().orElseThrow();
    // A test that is stopped before its first stimulus leaves no file.
    if (Files.exists(file)) {
      failed += end.phase() == Phase.FINISHED ? 0 : 1;
      marked += Visits.stimuli(file).size();
      Files.delete(file);
    }
  }

  private void cut(ClinicSession session, Cc3200Emulator emulator) {
    cuts++;
    emulator.setLinkUp(false);
    Visits.await("a quiet link", () -> session.booth().link().state() == LinkHealth.State.QUIET);
    emulator.setLinkUp(true);
    Visits.await(
        "the link's return", () -> session.booth().link().state() != LinkHealth.State.QUIET);
  }

  private void account(List<Run> runs, int bursts) {
    sent += bursts;
    int accounted = 0;
    for (Run run : runs) {
      accepted += run.result().accepted();
      run.result().dropped().forEach((reason, count) -> dropped.merge(reason, count, Integer::sum));
      accounted +=
          run.result().accepted() + run.result().dropped().values().stream().mapToInt(n -> n).sum();
    }
    unaccounted += Math.abs(bursts - accounted);
  }

  private void print() {
    Figures.atLeast("Recorded", recordedSeconds / 3600, "hours", 8);
    Figures.plain("Times that the link was cut in mid-test", cuts, "");
    Figures.atMost("Tests that failed", failed, "", 0);
    // The first visit also loads classes and fills caches.
    Figures.atMost(
        "Live heap, last visit less second", heapsMb.get(VISITS - 1) - heapsMb.get(1), "MB", 5);
    Figures.atMost(
        "Threads, last visit less second", threads.get(VISITS - 1) - threads.get(1), "", 0);
    Figures.plain("Stimuli sent to the unit", sent, "");
    Figures.plain("  accepted", accepted, "");
    dropped.forEach((reason, count) -> Figures.plain("  dropped: " + reason, count, ""));
    Figures.atMost("Stimuli unaccounted for in the database", unaccounted, "", 0);
    Figures.atMost("Stimuli unaccounted for in the recordings", Math.abs(sent - marked), "", 0);
  }
}
