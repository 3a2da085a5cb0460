package org.hearken.app.ui.monitor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.hearken.app.monitor.Monitor;
import org.hearken.app.monitor.Pace;
import org.hearken.app.monitor.Source;
import org.hearken.app.session.DeviceChoice;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.app.ui.common.Notice;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** What is being listened to. The device is held only from Start to Stop. */
final class MonitorViewModel {
  static final DeviceChoice TYPED = new DeviceChoice(Messages.of("typed"), "");

  /** Makes the source for an address. */
  interface Opener {
    Source open(String uri) throws IOException;
  }

  final ObjectProperty<DeviceChoice> source = new SimpleObjectProperty<>(TYPED);
  final StringProperty address = new SimpleStringProperty("");
  final BooleanProperty running = new SimpleBooleanProperty();
  final BooleanProperty changing = new SimpleBooleanProperty();
  final BooleanProperty simulated = new SimpleBooleanProperty();
  final MessageProperty message = new MessageProperty();
  final ScopeViewModel scope = new ScopeViewModel();
  final LoadViewModel load = new LoadViewModel();
  final TakeViewModel take;
  final FeedViewModel feed;

  private final Opener opener;
  private final BooleanSupplier sessionInProgress;
  private final Background background;
  private @Nullable Monitor monitor;
  private boolean wanted;

  MonitorViewModel(Opener opener, BooleanSupplier sessionInProgress, Background background) {
    this.opener = opener;
    this.sessionInProgress = sessionInProgress;
    this.background = background;
    take = new TakeViewModel(background, message::set);
    feed = new FeedViewModel(background, message::set);
  }

  void start() {
    String uri = source.get().equals(TYPED) ? address.get().strip() : source.get().uri();
    if (running.get() || changing.get()) {
      return;
    }
    if (uri.isEmpty() || sessionInProgress.getAsBoolean()) {
      message.error(Messages.of(uri.isEmpty() ? "noAddress" : "sessionInProgress"));
      return;
    }
    wanted = true;
    changing.set(true);
    message.clear();
    background.call(
        () -> {
          Monitor opened = new Monitor(opener.open(uri));
          opened.start();
          return opened;
        },
        this::started,
        why -> {
          changing.set(false);
          message.error(Messages.of("failed", uri, why));
        });
  }

  @Nullable Monitor monitor() {
    return monitor;
  }

  void replay(Path file) {
    source.set(TYPED);
    address.set("replay:" + file);
    start();
  }

  void stop() {
    wanted = false;
    Monitor open = monitor;
    if (open == null) {
      return;
    }
    monitor = null;
    changing.set(true);
    load.stopped(open);
    scope.follow(null);
    take.follow(null);
    feed.follow(null);
    background.run(
        open::close,
        this::stopped,
        why -> {
          stopped();
          message.error(why);
        });
  }

  /** Out of sight, only a recording is a reason to go on holding the device. */
  void leave() {
    if (!take.recording.get()) {
      stop();
    }
  }

  void poll() {
    Monitor open = monitor;
    if (open == null) {
      return;
    }
    scope.poll();
    load.poll(open);
    feed.poll();
    take.poll();
    if (open.ended()) {
      message.set(
          open.source().pace() == Pace.LIVE
              ? Notice.Message.error(Messages.of("broke"))
              : Notice.Message.info(Messages.of("ended")));
      stop();
    }
  }

  private void started(Monitor opened) {
    monitor = opened;
    simulated.set(opened.source().simulated());
    changing.set(false);
    running.set(true);
    if (!wanted) {
      stop();
      return;
    }
    opened
        .source()
        .limitation()
        .filter(why -> opened.source().pace() == Pace.LIVE)
        .ifPresent(why -> message.info(Messages.of("limitation", why)));
    load.reset();
    scope.follow(opened);
    take.follow(opened);
    feed.follow(opened);
  }

  private void stopped() {
    running.set(false);
    changing.set(false);
  }
}
