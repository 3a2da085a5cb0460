package org.hearken.app.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.hearken.acquisition.Lead;
import org.hearken.acquisition.Montage;
import org.hearken.acquisition.link.Threads;
import org.hearken.analysis.monitor.BandFilter;
import org.hearken.analysis.monitor.MinMax;
import org.hearken.analysis.monitor.Reconstruction;
import org.jspecify.annotations.Nullable;

/** Turns chosen channels into pictures, on a thread of its own. If it falls behind, it skips. */
public final class Scope implements AutoCloseable {
  static final int COLUMNS = 600;
  private static final int FILTER_ORDER = 4;
  private static final double BUSY_QUEUE_SHARE = 0.2;
  private static final long PICTURE_NANOS = 60_000_000;

  private final Monitor monitor;
  private final Subscription subscription;
  private final List<BandFilter> filters;
  private final List<MinMax> traces = new ArrayList<>();
  private final List<DoubleConsumer> pens = new ArrayList<>();
  private final ChannelStudy study;
  private final long spanFrames;
  private final boolean byMarkers;
  private volatile @Nullable Picture picture;
  private volatile boolean closed;
  private long expected = Long.MAX_VALUE;

  public Scope(Monitor monitor, Montage montage, ScopeSettings settings) {
    this.monitor = monitor;
    byMarkers = settings.trigger() == ScopeSettings.MARKERS;
    int rateHz = montage.rateHz();
    spanFrames = Math.round(settings.seconds() * rateHz);
    // A trigger or a loopback is shown as it is.
    filters =
        settings.channels().stream()
            .map(
                c ->
                    montage.leads().get(c).unit().equals(Lead.MICROVOLTS)
                        ? filter(rateHz, settings)
                        : new BandFilter(rateHz, 1, 0, 0))
            .toList();
    for (int c : settings.channels()) {
      boolean smooth =
          settings.reconstructed() && montage.leads().get(c).unit().equals(Lead.MICROVOLTS);
      MinMax trace = new MinMax(spanFrames * (smooth ? Reconstruction.FACTOR : 1), COLUMNS);
      traces.add(trace);
      pens.add(smooth ? new Reconstruction(trace::add)::add : trace::add);
    }
    study = new ChannelStudy(rateHz, settings);
    subscription =
        new Subscription(
            montage,
            Stream.concat(
                    settings.channels().stream(),
                    Stream.of(settings.studied(), Math.max(0, settings.trigger())))
                .toList(),
            () -> {});
    monitor.subscribe(subscription);
    Threads.start("monitor-scope", this::work);
  }

  static BandFilter filter(int rateHz, ScopeSettings settings) {
    return new BandFilter(rateHz, FILTER_ORDER, settings.highPassHz(), settings.lowPassHz());
  }

  /** Null until samples have come. */
  public @Nullable Picture picture() {
    return picture;
  }

  @Override
  public void close() {
    closed = true;
  }

  private void work() {
    try {
      long pictured = System.nanoTime();
      boolean fresh = false;
      while (!closed) {
        ChannelSamples chunk = subscription.poll();
        if (chunk != null) {
          take(chunk);
          fresh = true;
        }
        if (fresh && System.nanoTime() - pictured > pictureNanos()) {
          picture = study.picture(traces.stream().map(MinMax::columns).toList());
          pictured = System.nanoTime();
          fresh = false;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      monitor.unsubscribe(subscription);
    }
  }

  /** Drawing costs more than recording, so it gives way when the disk's queue grows. */
  private long pictureNanos() {
    return monitor.queueShare() > BUSY_QUEUE_SHARE ? TimeUnit.SECONDS.toNanos(1) : PICTURE_NANOS;
  }

  private void take(ChannelSamples chunk) {
    for (long skipped = Math.min(spanFrames, chunk.firstFrame() - expected);
        skipped > 0;
        skipped--) {
      pens.forEach(pen -> pen.accept(Double.NaN));
      study.add(Double.NaN, Double.NaN);
    }
    expected = chunk.firstFrame() + chunk.frames();
    float[][] rows = chunk.rows();
    for (int c = 0; c < traces.size(); c++) {
      trace(rows[c], filters.get(c), pens.get(c));
    }
    float[] trigger = byMarkers ? chunk.markers() : rows[traces.size() + 1];
    for (int i = 0; i < chunk.frames(); i++) {
      study.add(rows[traces.size()][i], trigger[i]);
    }
  }

  private static void trace(float[] row, BandFilter filter, DoubleConsumer pen) {
    for (float sample : row) {
      pen.accept(filter.next(sample));
    }
  }
}
