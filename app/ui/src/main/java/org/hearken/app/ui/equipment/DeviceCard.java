package org.hearken.app.ui.equipment;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.hearken.acquisition.devices.DeviceProvider;
import org.hearken.acquisition.devices.UnitFinder;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.stimulus.text.Messages;

/** The chosen device: what it can do, and its calibration if it runs sessions. */
final class DeviceCard {
  private DeviceCard() {}

  /** {@code calibration} is shown only for a device that has one. */
  static VBox of(DeviceChoice device, EquipmentViewModel model, Node... calibration) {

    Label able = Controls.wrapped(DeviceWords.abilities(device), "caption");
    able.setId("device-abilities");
    String why = device.whyNoSessions().orElse(null);
    HBox heading =
        Controls.row(
            Controls.label(
                why == null ? Messages.of("calibrationOf", device.name()) : device.name(),
                Styles.TITLE_4),
            Controls.spacer());
    VBox card = Controls.card(new VBox(2, heading, able));
    if (why != null) {
      Notice notice = Notice.of(Notice.Kind.INFO, Messages.of("monitoringOnly", why));
      notice.setId("monitoring-only");
      card.getChildren().add(notice);
      return card;
    }
    DeviceProvider kind = device.provider().orElseThrow();
    kind.badge(device.address())
        .ifPresent(key -> heading.getChildren().add(Controls.badge(DeviceWords.of(kind, key))));
    UnitFinder finder = kind.finder().orElse(null);
    if (finder != null && !device.simulated()) {
      UnitSearch search = new UnitSearch(kind, finder, Background.SHARED, model.message::set);
      heading
          .getChildren()
          .add(search.announceButton(() -> Optional.of(finder.listenPort(device.uri()))));
    }
    card.getChildren().addAll(calibration);
    return card;
  }
}
