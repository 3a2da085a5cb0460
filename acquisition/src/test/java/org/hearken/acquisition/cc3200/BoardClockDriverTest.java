package org.hearken.acquisition.cc3200;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.hearken.acquisition.DeviceProfile;
import org.hearken.acquisition.ImpedanceDivider;
import org.hearken.acquisition.SampleBlock;
import org.hearken.acquisition.SampleSink;
import org.hearken.acquisition.devices.Amplifiers;
import org.hearken.acquisition.link.Threads;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class BoardClockDriverTest {
  private static final DeviceProfile PROFILE =
      new DeviceProfile("unit", 413.2, 1, -66, -40, ImpedanceDivider.NOMINAL);
  private static final Duration NEVER = Duration.ofHours(1);

  private final DatagramPacket heard = new DatagramPacket(new byte[1024], 1024);
  private final List<Integer> handled = new ArrayList<>();
  private DatagramSocket board;
  private BoardClockDriver driver;

  @BeforeEach
  void bind() throws IOException {
    board = new DatagramSocket(0, InetAddress.getLoopbackAddress());
  }

  @AfterEach
  void close() {
    board.close();
    if (driver != null) {
      driver.close();
    }
  }

  @Test
  void eachDatagramIsAnsweredOnceAndOnlyAfterItWasHandled() throws Exception {
    start(NEVER, NEVER, NEVER);
    FutureTask<List<Integer>> audio =
        meanwhile(
            () -> {
              List<Integer> answers = new ArrayList<>(List.of(hear()));
              for (int n = 1; n <= 100; n++) {
                say(n);
                answers.add(hear());
              }
              return answers;
            });
    step(100);
    assertThat(audio.get()).isEqualTo(upTo(0, 100));
    assertThat(handled).isEqualTo(upTo(1, 100));
    assertThat(driver.health().packets()).isEqualTo(100);
    assertThat(driver.health().lost()).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 29})
  void aBoardThatWaitsForItsWatermarkGetsSilenceAndThenTheWholeAudio(int saidFirst)
      throws Exception {
    start(Duration.ZERO, NEVER, NEVER);
    FutureTask<List<Integer>> audio =
        meanwhile(
            () -> {
              List<Integer> all = new ArrayList<>(List.of(hear()));
              for (int said = 0; said < 100; said++) {
                while (said >= saidFirst && all.size() - said < 30) {
                  all.add(hear());
                }
                say(said + 1);
              }
              return all;
            });
    step(100);
    assertThat(audio.get().stream().filter(n -> n != 0)).isEqualTo(upTo(1, 97));
  }

  @Test
  void aBoardThatStallsIsSentNothingMeanwhileAndLosesNoTime() throws Exception {
    start(Duration.ZERO, NEVER, NEVER);
    FutureTask<Integer> answer =
        meanwhile(
            () -> {
              hear();
              for (int n = 1; n <= 40; n++) {
                say(n);
                while (hear() != n) {}
              }
              board.setSoTimeout(1200);
              assertThatThrownBy(this::hear).isInstanceOf(IOException.class);
              board.setSoTimeout(0);
              say(41);
              return hear();
            });
    step(41);
    assertThat(answer.get()).isEqualTo(41);
    assertThat(handled).isEqualTo(upTo(1, 41));
  }

  @Test
  void aBoardThatMissedAnAnswerIsReminded() throws Exception {
    start(NEVER, Duration.ofMillis(200), NEVER);
    FutureTask<Integer> done =
        meanwhile(
            () -> {
              hear();
              say(1);
              hear();
              hear();
              say(2);
              return 2;
            });
    step(2);
    assertThat(handled).hasSize(done.get());
  }

  @Test
  void whatABoardSentBeforeItLeftIsHandledAndThenItsLeavingIsAnError() throws Exception {
    start(NEVER, NEVER, NEVER);
    FutureTask<Integer> left =
        meanwhile(
            () -> {
              hear();
              for (int n = 1; n <= 10; n++) {
                say(n);
              }
              board.close();
              return 10;
            });
    step(1);
    step(left.get() - 1);
    assertThatThrownBy(driver::step).hasMessage("it closed its port after 10 datagrams");
  }

  @Test
  void aSilentBoardAndAMissingOneAreToldApart() throws IOException {
    start(NEVER, NEVER, Duration.ZERO);
    assertThatThrownBy(driver::step).hasMessageContaining("it sent nothing");
    driver.close();

    start(NEVER, Duration.ofMillis(200), NEVER);
    board.close();
    assertThatThrownBy(driver::step).hasMessageContaining("nothing is listening on port");
  }

  /** Making a driver opens nothing, so these addresses are only parsed. */
  @ParameterizedTest
  @ValueSource(strings = {"192.0.2.1", "0.0.0.0", "127.0.0.1.invalid", "localhost.invalid", "[::]"})
  void onlyALoopbackHostMayBeTheClock(String host) {
    assertThatThrownBy(() -> BoardClockDriver.of("cc3200://" + host + "?clock=board", PROFILE))
        .hasMessage("clock=board is only for a loopback host, such as 127.0.0.1, not " + host);
  }

  @ParameterizedTest
  @ValueSource(strings = {"127.0.0.1", "127.8.0.2", "localhost", "[::1]"})
  void everyOtherUseOfAnAddressRefusesIt(String host) {
    String uri = "cc3200://" + host + ":5050?clock=board&listen=0";
    assertThat(BoardClockDriver.isAskedFor(uri)).isTrue();
    assertThat(BoardClockDriver.of(uri, PROFILE).rateHz()).isEqualTo(16_000);
    assertThatThrownBy(() -> Amplifiers.of(uri, PROFILE)).hasMessageContaining("hearken record");
  }

  /** The audio says how many datagrams had been handled when it was made. */
  private void start(Duration prime, Duration remind, Duration giveUp) throws IOException {
    driver =
        new BoardClockDriver(
            Cc3200Address.parse("cc3200://127.0.0.1:" + board.getLocalPort() + "?listen=0"),
            PROFILE,
            new BoardClockDriver.Patience(prime, remind, giveUp));
    driver.start(
        stereo -> {
          Arrays.fill(stereo, (short) handled.size());
          return 256L * handled.size();
        },
        new SampleSink() {
          @Override
          public void accept(SampleBlock block) {
            handled.add(block.eeg()[0]);
          }

          @Override
          public void gap(long firstFrame, long frames) {
            throw new AssertionError("a gap at " + firstFrame);
          }

          @Override
          public void tick() {}
        });
  }

  private void step(int times) throws IOException {
    for (int i = 0; i < times; i++) {
      driver.step();
    }
  }

  private int hear() throws IOException {
    board.receive(heard);
    return heard.getData()[0];
  }

  private void say(int number) throws IOException {
    byte[] bytes = new byte[1024];
    bytes[0] = (byte) number;
    board.send(new DatagramPacket(bytes, bytes.length, heard.getSocketAddress()));
  }

  private static <T> FutureTask<T> meanwhile(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Threads.start("board", task);
    return task;
  }

  private static List<Integer> upTo(int first, int last) {
    return IntStream.rangeClosed(first, last).boxed().toList();
  }
}
