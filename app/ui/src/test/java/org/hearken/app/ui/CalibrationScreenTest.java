package org.hearken.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.stage.Stage;
import org.hearken.acquisition.UnitMode;
import org.hearken.acquisition.cc3200.Cc3200Emulator;
import org.hearken.acquisition.simulation.ArtificialPatient;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.session.Booth;
import org.hearken.app.session.EmulatedBooth;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.Coupler;
import org.hearken.stimulus.DbFs;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Transducer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxToolkit;

/** A first calibration of inserts on an emulated unit, whose meter shows 73 dB SPL. */
class CalibrationScreenTest {
  /** Only a name here: the clinic's connector hands out the emulator instead. */
  private static final String UNIT = "cc3200://127.0.0.1:5050";

  @TempDir Path folder;
  private volatile EmulatedBooth unit;
  private Clinic clinic;
  private Window window;
  private Desk desk;

  @AfterEach
  void quit() throws Exception {
    ClinicWindow.close(window);
    if (unit != null) {
      unit.close();
    }
  }

  @Test
  void thirtySevenForSeventyThreeIsNeverSaved() throws Exception {
    open();
    desk.read("#outcome-right-1000", "Play first");
    assertThat(disabled("#reading-right-1000")).isTrue();

    // With the switch in the wrong place the unit refuses, and no sound comes out.
    desk.press("#play-right-1000");
    desk.press("#confirm");
    desk.read("#player-message", "switch");
    assertThat(disabled("#reading-right-1000")).isTrue();
    unit.emulator().setMode(UnitMode.RECORD);

    measure("left-1000", "", "73");
    assertThat(disabled("#coupler") && disabled("#tone-level")).isTrue();
    measure("right-1000", "", "37");
    desk.press("#save-calibration");
    assertThat(desk.read("#calibration-message", "Nothing was saved"))
        .contains("1 kHz, right ear", "36 dB below the other ear", "second measurement");

    measure("right-1000", "Read again", "37");
    desk.read("#outcome-right-1000", "Start over");
    desk.press("#save-calibration");
    desk.read("#calibration-message", "disagree");
    assertThat(stored()).isEmpty();

    desk.press("#play-right-1000");
    FxThread.until(() -> ((TextField) node("#reading-right-1000")).getText().isEmpty());
    desk.fill("#reading-right-1000", "73");
    desk.press("#save-calibration");
    desk.read("#calibration-message", "No earlier reading can vouch for 1 kHz, right ear");
    measure("right-1000", "Read again", "67");
    desk.press("#save-calibration");
    desk.read("#calibration-message", "Calibration saved");
    assertThat(stored().orElseThrow().readings())
        .containsExactlyInAnyOrder(
            new Calibration.Reading(Ear.RIGHT, 1000, new DbFs(-30), new DbSpl(73)),
            new Calibration.Reading(Ear.LEFT, 1000, new DbFs(-30), new DbSpl(73)));
    assertThat(disabled("#reading-right-1000")).isTrue();
  }

  private void measure(String cell, String prompt, String shown) throws Exception {
    desk.press("#play-" + cell);
    desk.read("#outcome-" + cell, prompt);
    desk.fill("#reading-" + cell, shown);
  }

  private boolean disabled(String id) {
    return FxThread.onScreen(() -> node(id).isDisabled());
  }

  private Node node(String id) {
    return desk.stage().getScene().lookup(id);
  }

  private Optional<Calibration> stored() {
    return clinic.records().equipment().calibration(UNIT, Transducer.INSERT);
  }

  private void open() throws Exception {
    clinic = Clinic.open(folder, (device, profile) -> plugIn());
    clinic.addDevice("Booth 1", UNIT);
    FxToolkit.registerPrimaryStage();
    desk = new Desk(FxThread.onScreen(Stage::new));
    window =
        FxThread.onScreen(
            () ->
                Window.openWithoutSignIn(
                    desk.stage(), folder, () -> clinic, (owner, name) -> Optional.empty()));
    desk.press("#nav-equipment");
    desk.fill("#measured-by", "Tester");
    ComboBox<?> coupler = (ComboBox<?>) desk.ready("#coupler");
    FxThread.onScreen(
        () -> {
          coupler.getSelectionModel().select(coupler.getItems().indexOf(Coupler.ER3A_2CC));
          return true;
        });
  }

  private Booth plugIn() {
    try {
      unit =
          EmulatedBooth.of(
              Cc3200Emulator.builder(new ArtificialPatient(10, 1)).mode(UnitMode.IMPEDANCE));
      unit.emulator().setSpeed(8);
      return unit.booth();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
