package org.hearken.app.cli.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.hearken.acquisition.LinkHealth;
import org.hearken.acquisition.Montage;
import org.hearken.acquisition.devices.DeviceProvider;
import org.hearken.acquisition.link.ArrivalTimes;
import org.hearken.app.cli.terminal.AudiogramJson;
import org.hearken.app.cli.terminal.BadInputException;
import org.hearken.app.cli.terminal.ConditionJson;
import org.hearken.app.cli.terminal.Failure;
import org.hearken.app.cli.terminal.Output;
import org.hearken.app.monitor.LiveFeed;
import org.hearken.app.monitor.Load;
import org.hearken.app.monitor.Monitor;
import org.hearken.app.monitor.Pace;
import org.hearken.app.monitor.Source;
import org.hearken.app.monitor.Take;
import org.hearken.app.session.DeviceChoice;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code hearken record} when it plays nothing: every channel of any device goes to the file. */
final class Listening {
  private static final int LEAST_PATIENCE_SECONDS = 5;

  record BinJson(@Nullable Double belowMs, long count) {}

  record ListenedJson(
      String file,
      boolean simulated,
      LinkJson link,
      List<ConditionJson> conditions,
      List<AudiogramJson.Point> thresholds,
      int channels,
      int rateHz,
      long frames,
      long overflowedFrames,
      List<BinJson> arrivalIntervals,
      List<String> warnings) {}

  @Option(
      names = "--feed",
      paramLabel = "PORT",
      description = "While listening, let programs on this computer read the channels over TCP.")
  @Nullable Integer feedPort;

  /** Whether the run is this class's to make. Refuses what the device cannot do. */
  boolean takes(String uri, boolean playing) {
    if (playing && feedPort != null) {
      throw new BadInputException("--feed is for listening; leave out --tone and --search");
    }
    if (new DeviceChoice(uri, uri).has(DeviceProvider.Trait.OWN_OUTPUT)) {
      return feedPort != null;
    }
    if (playing) {
      Optional<String> why = source(uri).limitation();
      if (why.isPresent()) {
        throw new BadInputException(uri + ": " + why.get());
      }
    }
    return !playing;
  }

  int record(String uri, @Nullable Double seconds, Path out, Output output) {
    Monitor monitor = new Monitor(source(uri));
    Thread onInterrupt = new Thread(monitor::close);
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    try (LiveFeed feed = feedPort == null ? null : new LiveFeed(monitor, feedPort);
        monitor) {
      double length = Objects.requireNonNullElse(seconds, Double.POSITIVE_INFINITY);
      Take take = monitor.record(out, length);
      monitor.start();
      if (feed != null) {
        output.progress("Live feed on 127.0.0.1:" + feed.address().getPort());
      }
      output.progress("Listening to " + Failure.oneLine(uri));
      Load load = await(monitor, take, length);
      monitor.close();
      Optional<String> problem = take.finished().join();
      if (problem.isPresent()) {
        throw new BadInputException(
            out + ": " + problem.get() + (take.frames() > 0 ? " What came before is kept." : ""));
      }
      if (take.frames() == 0) {
        throw new BadInputException(uri + ": no samples came from it, so nothing was recorded");
      }
      report(monitor, take, load, length, output);
      return 0;
    } catch (IOException e) {
      throw new BadInputException(uri + ": " + Failure.cause(e));
    } finally {
      forget(onInterrupt);
    }
  }

  private static Source source(String uri) {
    try {
      return Source.of(uri, Pace.FASTEST);
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(uri + ": " + Failure.cause(e));
    }
  }

  /** Until the samples are all there, or their time is up and the link has gone quiet. */
  private static Load await(Monitor monitor, Take take, double seconds) {
    long began = System.nanoTime();
    long heard = began;
    long frames = 0;
    while (!take.finished().isDone()) {
      LockSupport.parkNanos(10_000_000);
      long now = System.nanoTime();
      long received = monitor.load().frames();
      if (received > frames) {
        began = frames == 0 ? now : began;
        heard = now;
        frames = received;
      }
      double patience = frames == 0 ? Math.max(seconds, LEAST_PATIENCE_SECONDS) : seconds;
      if (monitor.source().pace() == Pace.LIVE
          && (now - began) / 1e9 > patience
          && (now - heard) / 1e9 > 2) {
        break;
      }
    }
    return monitor.load();
  }

  private static void report(Monitor monitor, Take take, Load load, double asked, Output output) {
    Montage montage = monitor.montage().orElseThrow();
    boolean estimate = monitor.source().lossEstimated();
    double seconds = (double) take.frames() / montage.rateHz();
    List<String> warnings = new ArrayList<>();
    if (Double.isFinite(asked) && take.frames() < Math.round(asked * montage.rateHz())) {
      warnings.add(
          String.format(
              Locale.ROOT, "The samples stopped after %.2f s. All that came is kept.", seconds));
    }
    if (load.overflowedFrames() > 0) {
      warnings.add(
          "The disk fell behind: "
              + load.overflowedFrames()
              + " frames were dropped, and are marked as gaps.");
    }
    LinkHealth link = load.link();
    output.line(
        String.format(
            Locale.ROOT,
            "%s: %d packets, %d lost%s, %d corrupt; %d channels at %d Hz for %.2f s",
            take.path(),
            link.packets(),
            link.lost(),
            estimate ? " (an estimate)" : "",
            link.corrupt(),
            montage.leads().size(),
            montage.rateHz(),
            seconds));
    warnings.forEach(output::line);
    List<Double> edges = ArrivalTimes.EDGES_MS;
    List<BinJson> bins =
        monitor.source().pace() != Pace.LIVE
            ? List.of()
            : IntStream.rangeClosed(0, edges.size())
                .mapToObj(
                    i ->
                        new BinJson(i < edges.size() ? edges.get(i) : null, load.arrivals().get(i)))
                .toList();
    output.json(
        new ListenedJson(
            take.path().toString(),
            monitor.source().simulated(),
            LinkJson.of(link, estimate),
            List.of(),
            List.of(),
            montage.leads().size(),
            montage.rateHz(),
            take.frames(),
            load.overflowedFrames(),
            bins,
            warnings));
  }

  private static void forget(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException stopping) {
      // The hook is running already, and closes the file.
    }
  }
}
