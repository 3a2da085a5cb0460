package org.hearken.app.ui.equipment;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.Button;
import org.hearken.acquisition.devices.DeviceProvider;
import org.hearken.acquisition.devices.UnitFinder;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Confirmation;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** Looks for units on the network, and only while the operator has asked. */
final class UnitSearch {

  final ObservableList<InetSocketAddress> found = FXCollections.observableArrayList();
  final BooleanProperty busy = new SimpleBooleanProperty();

  private final DeviceProvider kind;
  private final UnitFinder finder;
  private final Background background;
  private final Consumer<Notice.Message> say;

  UnitSearch(
      DeviceProvider kind, UnitFinder finder, Background background, Consumer<Notice.Message> say) {
    this.kind = kind;
    this.finder = finder;
    this.background = background;
    this.say = say;
  }

  void find() {
    search("find", finder::find);
  }

  /** It asks first, because another booth's unit would obey too. */
  Button announceButton(Supplier<Optional<Integer>> listenPort) {
    Button button = Controls.button("announce", Messages.of("announce"), Feather.RADIO, () -> {});
    button.setOnAction(
        event ->
            listenPort
                .get()
                .ifPresent(
                    port ->
                        Confirmation.ask(
                            button,
                            Messages.of("announceTitle"),
                            DeviceWords.of(kind, "announceText"),
                            Messages.of("announce"),
                            () -> search("announce", () -> finder.announce(port)))));
    button.disableProperty().bind(busy);
    return button;
  }

  private void search(String how, Callable<List<InetSocketAddress>> work) {
    busy.set(true);
    say.accept(Notice.Message.info(DeviceWords.of(kind, how + ".busy")));
    background.call(
        work,
        units -> {
          busy.set(false);
          found.setAll(units);
          String hosts =
              units.stream()
                  .map(InetSocketAddress::getHostString)
                  .collect(Collectors.joining(", "));
          say.accept(
              units.isEmpty()
                  ? Notice.Message.warning(DeviceWords.of(kind, how + ".none"))
                  : Notice.Message.success(Messages.of("unitsFound", units.size(), hosts)));
        },
        why -> {
          busy.set(false);
          say.accept(Notice.Message.error(Messages.of("searchFailed", why)));
        });
  }
}
