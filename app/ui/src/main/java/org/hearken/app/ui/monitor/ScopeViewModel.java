package org.hearken.app.ui.monitor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.hearken.acquisition.Lead;
import org.hearken.acquisition.Montage;
import org.hearken.analysis.monitor.BandFilter;
import org.hearken.analysis.monitor.Reconstruction;
import org.hearken.app.monitor.ChannelList;
import org.hearken.app.monitor.Monitor;
import org.hearken.app.monitor.Pace;
import org.hearken.app.monitor.Picture;
import org.hearken.app.monitor.Scope;
import org.hearken.app.monitor.ScopeSettings;
import org.hearken.app.selftest.GraphAxis;
import org.hearken.stimulus.text.Messages;
import org.hearken.stimulus.text.TypedNumber;
import org.jspecify.annotations.Nullable;

/** What is shown, and how. None of it touches what is recorded. */
final class ScopeViewModel {
  private static final int MOST_CHANNELS = 33;
  private static final int FIRST_CHANNELS = 9;

  final ObjectProperty<@Nullable Montage> montage = new SimpleObjectProperty<>();
  final ObjectProperty<@Nullable Picture> picture = new SimpleObjectProperty<>();
  final ObservableList<Integer> places = FXCollections.observableArrayList();
  final ObservableList<Integer> triggers = FXCollections.observableArrayList();
  final StringProperty channels = new SimpleStringProperty("");
  final ObjectProperty<Double> highPassHz = new SimpleObjectProperty<>(1.0);
  final ObjectProperty<Double> lowPassHz = new SimpleObjectProperty<>(0.0);
  final ObjectProperty<Double> seconds = new SimpleObjectProperty<>(2.0);
  final ObjectProperty<Double> scaleUv = new SimpleObjectProperty<>(0.0);
  final ObjectProperty<Integer> studied = new SimpleObjectProperty<>();
  final ObjectProperty<Integer> trigger = new SimpleObjectProperty<>();
  final StringProperty level = new SimpleStringProperty("");
  final ObjectProperty<Integer> afterMs = new SimpleObjectProperty<>(400);
  final BooleanProperty reconstructed = new SimpleBooleanProperty();
  final ObservableValue<Boolean> slow =
      montage.map(known -> known.rateHz() <= Reconstruction.MOST_RATE_HZ).orElse(false);
  final StringProperty problem = new SimpleStringProperty("");

  private @Nullable Monitor monitor;
  private @Nullable Scope scope;
  private boolean stale;

  ScopeViewModel() {
    Stream.<Observable>of(
            channels,
            highPassHz,
            lowPassHz,
            seconds,
            studied,
            trigger,
            level,
            afterMs,
            reconstructed)
        .forEach(setting -> setting.addListener(unused -> restart()));
    trigger.addListener((unused, old, now) -> suggestLevel());
  }

  /** The last picture stays when the monitor stops. */
  void follow(@Nullable Monitor next) {
    if (scope != null) {
      scope.close();
      scope = null;
    }
    monitor = next;
    if (next != null) {
      picture.set(null);
      restart();
    }
  }

  /** Forgets the average and the spectrum so far. */
  void restart() {
    stale = true;
  }

  String label(int place) {
    if (place == ScopeSettings.MARKERS) {
      return Messages.of("markers");
    }
    Montage known = montage.get();
    return known == null || place >= known.leads().size() ? "" : known.leads().get(place).label();
  }

  void poll() {
    Monitor open = monitor;
    Montage now = open == null ? null : open.montage().orElse(null);
    if (open == null || now == null) {
      return;
    }
    if (stale) {
      boolean file = open.source().pace() != Pace.LIVE;
      if (!now.equals(montage.get()) || file != triggers.contains(ScopeSettings.MARKERS)) {
        suggest(now, file);
      }
      stale = false;
      settings(now)
          .ifPresent(
              settings -> {
                if (scope != null) {
                  scope.close();
                }
                scope = new Scope(open, now, settings);
              });
    }
    Picture latest = scope == null ? null : scope.picture();
    if (latest != null) {
      picture.set(latest);
    }
  }

  private void suggest(Montage now, boolean file) {
    int count = now.leads().size();
    montage.set(now);
    places.setAll(IntStream.range(0, count).boxed().toList());
    channels.set(count == 1 ? "1" : "1-" + (count <= FIRST_CHANNELS ? count : FIRST_CHANNELS - 1));
    studied.set(0);
    triggers.setAll(IntStream.range(file ? ScopeSettings.MARKERS : 0, count).boxed().toList());
    trigger.set(file ? ScopeSettings.MARKERS : count - 1);
    suggestLevel();
  }

  private void suggestLevel() {
    Montage known = montage.get();
    Integer place = trigger.get();
    if (place != null && place == ScopeSettings.MARKERS) {
      level.set("0.5");
    } else if (known != null && place != null && place < known.leads().size()) {
      Lead lead = known.leads().get(place);
      level.set(GraphAxis.label(lead.unit().equals(Lead.MICROVOLTS) ? 100 : lead.fullScale() / 2));
    }
  }

  private Optional<ScopeSettings> settings(Montage now) {
    List<Integer> shown = ChannelList.parse(channels.get(), now.leads().size());
    String typed = level.get().strip().replace(',', '.');
    // Each is read, or its next change would go unreported.
    ScopeSettings settings =
        new ScopeSettings(
            shown,
            highPassHz.get(),
            lowPassHz.get(),
            seconds.get(),
            Objects.requireNonNullElse(studied.get(), 0),
            Objects.requireNonNullElse(trigger.get(), 0),
            TypedNumber.measured(typed, -Double.MAX_VALUE, Double.MAX_VALUE).orElse(Double.NaN),
            afterMs.get(),
            reconstructed.get() && slow.getValue());
    if (shown.isEmpty() || shown.size() > MOST_CHANNELS) {
      problem.set(Messages.of("badChannels", MOST_CHANNELS, now.leads().size()));
    } else if (!BandFilter.possible(now.rateHz(), settings.highPassHz(), settings.lowPassHz())) {
      problem.set(Messages.of("badBand", now.rateHz() / 2.0));
    } else {
      problem.set(Double.isNaN(settings.level()) ? Messages.of("badLevel") : "");
    }
    return problem.get().isEmpty() ? Optional.of(settings) : Optional.empty();
  }
}
