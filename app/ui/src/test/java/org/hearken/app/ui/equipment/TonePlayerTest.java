package org.hearken.app.ui.equipment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.session.Booth;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.session.ImpedanceStatus;
import org.hearken.app.ui.common.Background;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.Ear;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.util.WaitForAsyncUtils;

class TonePlayerTest {
  private static final Tone TONE = new Tone(Ear.RIGHT, 1000);
  private static final DbFs LEVEL = new DbFs(-30);

  private final List<Booth> connected = new ArrayList<>();
  private final Deque<Runnable> answers = new ArrayDeque<>();
  private final AtomicInteger sounded = new AtomicInteger();
  private boolean sessionInProgress;
  private Clinic clinic;
  private TonePlayer player;

  @BeforeEach
  void open(@TempDir Path folder) {
    clinic = Clinic.openDemo(folder, 1);
    player =
        new TonePlayer(
            device -> {
              Booth booth = clinic.connect(device);
              connected.add(booth);
              return booth;
            },
            () -> sessionInProgress,
            new Background(Runnable::run, answers::add));
  }

  @AfterEach
  void close() {
    player.release();
    clinic.close();
  }

  @Test
  void measuringAResistorDoesNotVouchForTheEarphones() throws TimeoutException {
    List<ImpedanceStatus> readings = new ArrayList<>();
    player.measure(DeviceChoice.SIMULATED, new Signal.Drive(1, readings::add));
    answers.remove().run();
    WaitForAsyncUtils.waitFor(
        60, TimeUnit.SECONDS, () -> connected.get(0).impedance().impedances() != null);
    player.poll();
    assertThat(readings)
        .singleElement()
        .satisfies(one -> assertThat(one.activeGain()).isPositive());
    assertThat(player.playing.get()).isNull();
    assertThat(player.needsConfirmation()).isTrue();
    player.play(DeviceChoice.SIMULATED, TONE, LEVEL, sounded::incrementAndGet);
    assertThat(player.needsConfirmation()).isFalse();
    player.changeTransducer();
    assertThat(player.needsConfirmation()).isTrue();
  }

  @Test
  void doesNotConnectDuringASession() {
    sessionInProgress = true;
    player.play(DeviceChoice.SIMULATED, TONE, LEVEL, sounded::incrementAndGet);
    assertThat(connected).isEmpty();
    assertThat(player.message.get().text()).contains("session is in progress");
  }

  @Test
  void stopWhileConnectingCancelsTheToneAndTheNextOnePlays() throws TimeoutException {
    player.play(DeviceChoice.SIMULATED, TONE, LEVEL, sounded::incrementAndGet);
    player.stop();
    answers.remove().run();
    Booth booth = connected.get(0);
    assertThat(booth.tone().active()).isFalse();
    player.poll();
    assertThat(sounded).hasValue(0);

    player.play(DeviceChoice.SIMULATED, TONE, LEVEL, sounded::incrementAndGet);
    player.poll();
    assertThat(player.playing.get()).isEqualTo(TONE);
    WaitForAsyncUtils.waitFor(30, TimeUnit.SECONDS, booth::toneSounded);
    player.stop();
    assertThat(sounded).hasValue(1);
    WaitForAsyncUtils.waitFor(20, TimeUnit.SECONDS, () -> !booth.tone().active());
    assertThat(connected).hasSize(1);
  }
}
