package org.hearken.app.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hearken.app.programme.ThresholdOrder;
import org.hearken.app.programme.ThresholdProgramme;
import org.hearken.app.protocol.Protocol;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.PatientState;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Thresholds;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/**
 * A session's tests, one at a time. A stopped one goes on where it was, and a request that comes
 * too late for the test in progress starts the next. Any thread may call.
 */
final class TestQueue {
  /**
   * A test, with what it takes to play it again.
   *
   * @param order what the operator ordered; an equal order carries the test on
   * @param typical a stimulus that says how the patient is fitted
   */
  record Entry(Object order, Stimulus typical, boolean loudConfirmed, TestProgress progress) {}

  private final SessionLog log;
  private final Protocol protocol;
  private final Booth booth;
  private final AllowedSounds allowed;
  private final Map<Object, Entry> started = new HashMap<>();
  private final List<PointRequest> waiting = new ArrayList<>();
  private @Nullable ThresholdOrder waitingOrder;
  private @Nullable Entry entry;
  private volatile @Nullable ClinicTest current;
  private volatile boolean impedancesAccepted;
  private boolean held;
  private int stops;

  TestQueue(SessionLog log, Protocol protocol, Booth booth, AllowedSounds allowed) {
    this.log = log;
    this.protocol = protocol;
    this.booth = booth;
    this.allowed = allowed;
  }

  /** The latest test. */
  Optional<ClinicTest> current() {
    return Optional.ofNullable(current);
  }

  void impedancesAccepted() {
    impedancesAccepted = true;
  }

  synchronized boolean busy() {
    return !waiting.isEmpty()
        || current().filter(test -> test.status().phase().active()).isPresent();
  }

  /** Nothing that was asked for before this makes any sound after it. */
  synchronized void stop() {
    stops++;
    held = false;
    waiting.clear();
    booth.silence();
  }

  /** Stops the test in progress, and remembers to go on with it. */
  synchronized void hold() {
    boolean wasGoing = held || busy();
    stop();
    held = wasGoing;
  }

  synchronized boolean held() {
    return held && !busy() && entry != null && entry.progress().canGoOn();
  }

  synchronized void resume(PatientState state) {
    if (held() && entry != null) {
      goOn(entry, state);
    } else {
      booth.order(TestActivity::resume);
    }
  }

  /** Whether the run belongs to a stopped test that Start would go on with. */
  synchronized boolean awaitsStart(UUID runId) {
    return !busy() && started.values().stream().anyMatch(one -> one.progress().willCarryOn(runId));
  }

  /** Runs {@code start} when it is asked to, unless the sound has been stopped meanwhile. */
  synchronized Consumer<Runnable> unlessStopped() {
    int before = stops;
    return start -> {
      synchronized (this) {
        if (stops == before) {
          start.run();
        }
      }
    };
  }

  /** Carries on the test that had this order and was stopped, or else begins {@code fresh}. */
  synchronized void start(Object order, Supplier<Entry> fresh, PatientState state) {
    requireReady();
    Entry before = started.get(order);
    if (before != null && before.progress().canGoOn()) {
      goOn(before, state);
    } else {
      Entry made = fresh.get();
      started.put(order, made);
      begin(made, state);
    }
  }

  synchronized void begin(Entry next, PatientState state) {
    requireReady();
    play(next, state);
  }

  /** Gives the requests to the audiogram in progress, or else makes a test of them. */
  synchronized void request(List<PointRequest> requests, ThresholdOrder order, PatientState state) {
    ClinicTest test = current;
    if (test == null || !busy()) {
      requireReady();
      play(audiogram(order, requests), state);
      return;
    }
    boolean joins = requests.stream().allMatch(this::fitsTestInProgress);
    if (!joins && test.status().phase() != Phase.FINISHING) {
      throw new SessionException(Messages.of("run.busy"));
    }
    waiting.addAll(requests);
    waitingOrder = order;
    if (joins) {
      booth.order(activity -> activity.change(() -> join(test)));
    }
  }

  synchronized void skip(AudiogramPoint point) {
    waiting.removeIf(request -> request.point().equals(point));
    ClinicTest test = current;
    if (test != null && busy()) {
      booth.order(activity -> activity.change(() -> test.change(progress -> progress.skip(point))));
    }
    stopped().forEach(progress -> progress.skip(point));
  }

  /** A new test of these points, which no stopped test will then come back to. */
  synchronized Entry audiogram(ThresholdOrder order, List<PointRequest> requests) {
    SessionRecord record = log.record();
    TestProgress progress =
        new TestProgress(
            log,
            new ThresholdProgramme(
                order,
                protocol,
                allowed::playable,
                allowed.transducers(),
                Thresholds.of(record),
                seed(),
                List.of()));
    requests.forEach(request -> give(request, progress));
    return new Entry(order, order.quietest().get(0), order.loudConfirmed(), progress);
  }

  /** Repeatable, and different for each test of a session. */
  long seed() {
    return log.record().runs().size();
  }

  private synchronized void join(ClinicTest test) {
    if (test.equals(current)) {
      List<PointRequest> joining = waiting.stream().filter(this::fitsTestInProgress).toList();
      waiting.removeAll(joining);
      test.change(progress -> joining.forEach(request -> give(request, progress)));
    }
  }

  private void give(PointRequest request, TestProgress to) {
    stopped().filter(other -> !other.equals(to)).forEach(other -> other.yieldTo(request));
    to.take(request);
  }

  /** Those that no other thread is working on. */
  private Stream<TestProgress> stopped() {
    boolean playing = current().filter(test -> test.status().phase().active()).isPresent();
    return Stream.concat(started.values().stream(), Stream.ofNullable(entry))
        .filter(one -> !(playing && one.equals(entry)))
        .map(Entry::progress)
        .distinct();
  }

  /** The transducer is where the test in progress needs it, and cannot be anywhere else. */
  private boolean fitsTestInProgress(PointRequest request) {
    return entry != null
        && entry.order() instanceof ThresholdOrder order
        && order.transducer() == request.point().transducer()
        && order.ears().contains(request.point().ear());
  }

  private synchronized void ended(TestStatus status) {
    List<PointRequest> late = List.copyOf(waiting);
    waiting.clear();
    // Runs that could not be saved are filed from their recording, and the test does not know them.
    if (status.phase() == Phase.FAILED && current != null && current.anyBegun()) {
      started.values().remove(entry);
      held = false;
    }
    // After a problem, no sound begins until somebody has read about it.
    if (!late.isEmpty() && waitingOrder != null && current != null && status.problem() == null) {
      play(audiogram(waitingOrder, late), current.state());
    }
  }

  private void goOn(Entry stopped, PatientState state) {
    requireReady();
    TestProgress progress = stopped.progress().resumed(protocol.maxPresentations());
    play(new Entry(stopped.order(), stopped.typical(), stopped.loudConfirmed(), progress), state);
  }

  private void requireReady() {
    if (busy()) {
      throw new SessionException(Messages.of("run.busy"));
    }
    if (!impedancesAccepted) {
      throw new SessionException(Messages.of("run.noImpedance"));
    }
  }

  private void play(Entry next, PatientState state) {
    TestProgress progress = next.progress();
    ClinicTest test = new ClinicTest(log, progress, state, next.loudConfirmed(), this::ended);
    TestPlan plan =
        new TestPlan(
            progress.programme(),
            allowed.source(next.loudConfirmed()),
            protocol.schedule(booth.connection().audioRateHz(), seed()),
            protocol.analysis(),
            log.record().patient().hasImplant(),
            false,
            booth.choice().simulated(),
            test.file(),
            progress.carriedOn());
    booth.simulated().ifPresent(unit -> unit.fit(next.typical()));
    held = false;
    entry = next;
    current = test;
    booth.run(plan, test);
  }
}
