package org.hearken.app.ui.equipment;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.hearken.acquisition.devices.DeviceProvider;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.report.Wording;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Confirmation;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Lists;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.PageTabs;
import org.hearken.app.ui.common.Tabs;
import org.hearken.app.ui.monitor.MonitorPage;
import org.hearken.app.ui.selftest.SelfTestPage;
import org.hearken.app.ui.signal.SignalCheckView;
import org.hearken.app.ui.signal.Source;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The saved devices beside the chosen one's calibration. */
public final class EquipmentView extends StackPane {
  private final EquipmentViewModel model;
  private final TonePlayer player;
  private final Timeline polling;
  private final PageTabs tabs = new PageTabs();
  private final StackPane page = new StackPane();
  private final SignalCheckView signalCheck;
  private final ToggleButton signalTab;
  private final SelfTestPage selfTest;
  private final MonitorPage monitor;
  private final StackPane details = new StackPane();
  private final StackPane form = new StackPane();
  private final ObjectProperty<Part> part = new SimpleObjectProperty<>(Part.INSERT);

  public EquipmentView(Clinic clinic, BooleanSupplier sessionInProgress) {
    model = new EquipmentViewModel(clinic, Background.IN_ORDER);
    player = new TonePlayer(clinic::connect, sessionInProgress, Background.SHARED);
    selfTest = new SelfTestPage(model.devices, model.chosen, clinic::connect, sessionInProgress);
    polling =
        new Timeline(
            new KeyFrame(
                Duration.millis(200),
                tick -> {
                  player.poll();
                  selfTest.poll();
                }));
    polling.setCycleCount(Animation.INDEFINITE);
    HBox.setHgrow(details, Priority.ALWAYS);
    HBox body = new HBox(12, deviceList(clinic.demo()), details);
    VBox.setVgrow(page, Priority.ALWAYS);
    signalCheck = new SignalCheckView(clinic.records());
    addTab("devices", body).setSelected(true);
    signalTab = addTab("signal", signalCheck);
    addTab("self-test", selfTest);
    monitor = new MonitorPage(model.devices, sessionInProgress);
    addTab("monitor", monitor);
    getChildren()
        .add(
            Controls.screen(
                Controls.row(Controls.label(Messages.of("title"), Styles.TITLE_3), tabs),
                Notice.following(model.message),
                page));
    model.chosen.addListener(
        (unused, old, now) -> {
          player.release();
          show(now);
        });
    part.addListener(
        (unused, old, now) -> {
          player.changeTransducer();
          showPart();
        });
    VBox.setVgrow(form, Priority.ALWAYS);
    show(null);
  }

  public void enter() {
    model.refresh();
    polling.play();
  }

  /** Ends any tone, and frees the unit for a session. */
  public void leave() {
    polling.stop();
    selfTest.leave();
    player.release();
  }

  /** As {@link #leave}, and ends the monitor's recording too. */
  public void close() {
    leave();
    monitor.close();
  }

  public void stopSound() {
    player.stop();
    selfTest.stop();
  }

  /** Opens the signal check on these recordings. */
  public void checkSignal(List<Source> recordings) {
    signalTab.setSelected(true);
    signalCheck.open(recordings);
  }

  /** A calibration tone ends when its Stop button goes out of sight. */
  private ToggleButton addTab(String name, Node content) {
    return tabs.add(
        "equipment-" + name,
        Messages.of("tab." + name),
        () -> {
          player.release();
          selfTest.leave();
          page.getChildren().setAll(content);
        });
  }

  private Node deviceList(boolean demo) {
    ListView<DeviceChoice> list =
        Lists.of(
            "device-list", model.devices, model.chosen, DeviceChoice::name, DeviceWords::place);
    list.setAccessibleText(Messages.of("devices"));
    list.setPlaceholder(
        Controls.empty(Feather.WIFI, Messages.of("noDevices"), Messages.of("noDevicesAdvice")));
    Button add =
        Controls.button(
            "add-device",
            Messages.of("addDevice"),
            Feather.PLUS,
            () -> DeviceForm.show(this, model));
    Button remove =
        Controls.button("remove-device", Messages.of("remove"), Feather.TRASH_2, this::remove);
    Button takeOver =
        Controls.button(
            "take-over",
            Messages.of("takeOver"),
            Feather.LOG_IN,
            () -> TakeOverSheet.show(this, model));
    Controls.showWhile(takeOver, Bindings.isNotEmpty(model.elsewhere));
    takeOver.setMaxWidth(Double.MAX_VALUE);
    add.setMaxWidth(Double.MAX_VALUE);
    remove.setMaxWidth(Double.MAX_VALUE);
    remove.disableProperty().bind(model.chosen.isNull());
    VBox card =
        Controls.card(
            Controls.label(Messages.of("devices"), Styles.TEXT_BOLD),
            list,
            demo
                ? Controls.wrapped(Messages.of("demoDevices"), "caption")
                : new VBox(8, add, takeOver, remove));
    card.setMinWidth(232);
    card.setPrefWidth(232);
    return card;
  }

  private void remove() {
    DeviceChoice device = model.chosen.get();
    if (device != null) {
      Confirmation.ask(
          this,
          Messages.of("removeTitle", device.name()),
          Messages.of("removeText"),
          Messages.of("remove"),
          () -> model.remove(device));
    }
  }

  private void show(@Nullable DeviceChoice device) {
    if (device == null) {
      VBox card =
          Controls.card(
              Controls.empty(
                  Feather.SLIDERS, Messages.of("noneChosen"), Messages.of("noneChosenAdvice")));
      card.setAlignment(Pos.CENTER);
      details.getChildren().setAll(card);
    } else {
      // Only a unit that measures impedance with its own output has a divider to fit.
      List<Part> parts =
          Stream.of(Part.values())
              .filter(
                  one ->
                      one.transducer().isPresent() || device.has(DeviceProvider.Trait.OWN_OUTPUT))
              .toList();
      if (!parts.contains(part.get())) {
        part.set(Part.INSERT);
      }
      Node partTabs =
          Tabs.of(
              "part",
              parts,
              part,
              one -> one.transducer().map(Wording::of).orElse(Messages.of("impedance")));
      details.getChildren().setAll(DeviceCard.of(device, model, partTabs, form));
      showPart();
    }
  }

  private void showPart() {
    DeviceChoice device = model.chosen.get();
    if (device != null && device.whyNoSessions().isEmpty()) {
      model.sounds.message.set(Notice.Message.NONE);
      form.getChildren()
          .setAll(
              part.get()
                  .transducer()
                  .<Node>map(
                      one ->
                          new CalibrationView(model.calibration(device, one), model.sounds, player))
                  .orElseGet(() -> new DividerView(model.divider(device), player)));
    }
  }
}
