package org.hearken.app.ui.monitor;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.hearken.app.monitor.LiveFeed;
import org.hearken.app.monitor.Monitor;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Notice;
import org.hearken.stimulus.text.Messages;
import org.hearken.stimulus.text.TypedNumber;
import org.jspecify.annotations.Nullable;

/** The live feed, which is off again whenever the monitor stops. */
final class FeedViewModel {
  final BooleanProperty on = new SimpleBooleanProperty();
  final StringProperty port = new SimpleStringProperty("5600");
  final StringProperty figures = new SimpleStringProperty("");

  private final Background background;
  private final Consumer<Notice.Message> tell;
  private @Nullable Monitor monitor;
  private @Nullable LiveFeed feed;

  FeedViewModel(Background background, Consumer<Notice.Message> tell) {
    this.background = background;
    this.tell = tell;
    on.addListener(
        (unused, old, now) -> {
          if (now) {
            open();
          } else {
            close();
          }
        });
  }

  void follow(@Nullable Monitor next) {
    on.set(false);
    monitor = next;
  }

  void poll() {
    if (feed != null) {
      figures.set(Messages.of("feedFigures", feed.consumers(), feed.dropped()));
    }
  }

  private void open() {
    Monitor from = monitor;
    Optional<Integer> typed = TypedNumber.whole(port.get(), 1, 65_535);
    background.call(
        () -> {
          if (from == null || typed.isEmpty()) {
            throw new IOException(Messages.of("badPort"));
          }
          return new LiveFeed(from, typed.get());
        },
        opened -> {
          close();
          feed = opened;
          if (!on.get()) {
            close();
          }
        },
        why -> {
          on.set(false);
          tell.accept(Notice.Message.error(why));
        });
  }

  private void close() {
    if (feed != null) {
      background.run(feed::close, () -> {}, why -> tell.accept(Notice.Message.error(why)));
    }
    feed = null;
    figures.set("");
  }
}
