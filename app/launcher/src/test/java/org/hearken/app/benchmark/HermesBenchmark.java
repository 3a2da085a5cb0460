package org.hearken.app.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.hearken.acquisition.Amplifier;
import org.hearken.acquisition.FrameSink;
import org.hearken.acquisition.Montage;
import org.hearken.acquisition.hermesd.HermesDriver;
import org.hearken.acquisition.hermesd.HermesEmulator;
import org.hearken.acquisition.hermesd.HermesFrame;
import org.hearken.acquisition.link.LinkDamage;
import org.hearken.acquisition.simulation.TestSignal;

/** How fast a HermesD capture is decoded from its file, from a cold start. */
final class HermesBenchmark {
  private static final int SECONDS = 20;

  private HermesBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    measure("A clean capture", LinkDamage.NONE);
    measure("With 1 frame in 100 damaged", new LinkDamage(0.01, 0, 1));
  }

  private static void measure(String name, LinkDamage damage)
      throws IOException, InterruptedException {
    Path capture = Files.createTempFile("hermesd", ".bin");
    try {
      try (OutputStream out = Files.newOutputStream(capture)) {
        new HermesEmulator(
                new TestSignal(HermesFrame.CHANNELS, HermesFrame.RATE_HZ, 500, 1), damage, 0)
            .send(out, (long) SECONDS * HermesFrame.PER_SECOND, Double.POSITIVE_INFINITY);
      }
      Counter counter = new Counter();
      long start = System.nanoTime();
      Duration cpuBefore = cpu();
      try (Amplifier driver = new HermesDriver(capture)) {
        driver.listen(counter);
        counter.ended.await();
      }
      double took = (System.nanoTime() - start) / 1e9;
      double cpuSeconds = cpu().minus(cpuBefore).toMillis() / 1e3;
      // A damaged frame at either end costs that sample.
      if (Math.abs(counter.frames - SECONDS * HermesFrame.RATE_HZ) > 2) {
        throw new IllegalStateException(counter.frames + " samples were decoded");
      }
      Figures.atLeast(name + ", " + SECONDS + " s", SECONDS / took, "x real", 10);
      Figures.plain("  by the processor time of all threads", SECONDS / cpuSeconds, "x real");
    } finally {
      Files.delete(capture);
    }
  }

  private static Duration cpu() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  private static final class Counter implements FrameSink {
    private final CountDownLatch ended = new CountDownLatch(1);
    private int frames;

    @Override
    public void begin(Montage montage) {}

    @Override
    public void accept(int[][] counts, int more) {
      frames += more;
    }

    @Override
    public void gap(long firstFrame, long length) {}

    @Override
    public void ended() {
      ended.countDown();
    }
  }
}
