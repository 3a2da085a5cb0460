package org.hearken.app.ui.selftest;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.ObservableList;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.hearken.acquisition.devices.DeviceProvider;
import org.hearken.app.selftest.SelfTest;
import org.hearken.app.session.Booth;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * The self-test of the chosen device. Each device's figures are kept while another is looked at.
 */
public final class SelfTestPage extends StackPane {
  private final Function<DeviceChoice, SelfTestViewModel> newModel;
  private final Map<DeviceChoice, SelfTestViewModel> models = new HashMap<>();
  private final Map<DeviceChoice, SelfTestView> views = new HashMap<>();
  private final StackPane form = new StackPane();

  public SelfTestPage(
      ObservableList<DeviceChoice> devices,
      ObjectProperty<@Nullable DeviceChoice> chosen,
      Function<DeviceChoice, Booth> connect,
      BooleanSupplier sessionInProgress) {
    newModel =
        device -> new SelfTestViewModel(device, connect, sessionInProgress, Background.SHARED);
    ComboBox<DeviceChoice> box =
        Controls.choice(
            "self-test-device", List.of(), new SimpleObjectProperty<>(), DeviceChoice::name);
    box.setItems(devices);
    box.valueProperty().bindBidirectional(chosen);
    box.setAccessibleText(Messages.of("device"));
    box.setMinWidth(220);
    VBox.setVgrow(form, Priority.ALWAYS);
    getChildren()
        .add(
            Controls.card(
                Controls.row(Controls.label(Messages.of("title"), Styles.TITLE_4), box), form));
    chosen.addListener((unused, old, now) -> show(now));
    show(chosen.get());
  }

  public void poll() {
    models.values().forEach(SelfTestViewModel::poll);
  }

  /** Ends a running step at once, and frees the unit. */
  public void stop() {
    models.values().forEach(SelfTestViewModel::stop);
  }

  /** Also asks again, next time, whether anybody is connected. */
  public void leave() {
    models.values().forEach(SelfTestViewModel::leave);
  }

  private void show(@Nullable DeviceChoice device) {
    leave();
    if (device != null && !device.has(DeviceProvider.Trait.SELF_TEST)) {
      form.getChildren()
          .setAll(
              Controls.empty(
                  Feather.SLASH,
                  Messages.of("otherKind", device.name()),
                  Messages.of("otherKindAdvice", SelfTest.kinds())));
      return;
    }
    form.getChildren()
        .setAll(
            device == null
                ? Controls.empty(
                    Feather.WIFI, Messages.of("noDevice"), Messages.of("noDeviceAdvice"))
                : views.computeIfAbsent(
                    device, one -> new SelfTestView(models.computeIfAbsent(one, newModel))));
  }
}
