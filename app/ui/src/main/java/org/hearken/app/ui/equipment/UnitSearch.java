package org.hearken.app.ui.equipment;

import java.time.Duration;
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
import org.hearken.acquisition.cc3200.Cc3200Discovery;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Confirmation;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** Looks for CC3200 units on the network, and only while the operator has asked. */
final class UnitSearch {
  private static final Duration FIND = Duration.ofSeconds(5);
  private static final Duration ANNOUNCE = Duration.ofSeconds(20);

  final ObservableList<Cc3200Discovery.Unit> found = FXCollections.observableArrayList();
  final BooleanProperty busy = new SimpleBooleanProperty();

  private final Callable<Cc3200Discovery> discovery;
  private final Background background;
  private final Consumer<Notice.Message> say;

  UnitSearch(
      Callable<Cc3200Discovery> discovery, Background background, Consumer<Notice.Message> say) {
    this.discovery = discovery;
    this.background = background;
    this.say = say;
  }

  static UnitSearch onLocalNetworks(Consumer<Notice.Message> say) {
    return new UnitSearch(Cc3200Discovery::onLocalNetworks, Background.SHARED, say);
  }

  void find() {
    search("find", () -> discovery.call().find(FIND));
  }

  void announce(int listenPort) {
    search("announce", () -> discovery.call().announce(listenPort, ANNOUNCE));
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
                            Messages.of("announceText"),
                            Messages.of("announce"),
                            () -> announce(port))));
    button.disableProperty().bind(busy);
    return button;
  }

  private void search(String how, Callable<List<Cc3200Discovery.Unit>> work) {
    busy.set(true);
    say.accept(Notice.Message.info(Messages.of(how + ".busy")));
    background.call(
        work,
        units -> {
          busy.set(false);
          found.setAll(units);
          String hosts =
              units.stream().map(Cc3200Discovery.Unit::host).collect(Collectors.joining(", "));
          say.accept(
              units.isEmpty()
                  ? Notice.Message.warning(Messages.of(how + ".none"))
                  : Notice.Message.success(Messages.of("unitsFound", units.size(), hosts)));
        },
        why -> {
          busy.set(false);
          say.accept(Notice.Message.error(Messages.of("searchFailed", why)));
        });
  }
}
