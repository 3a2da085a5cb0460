package org.hearken.app.ui.patients;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.hearken.app.ui.common.Background;
import org.hearken.patients.SessionSearch;
import org.hearken.patients.SessionSearch.Filter;
import org.hearken.patients.SessionSearch.Found;
import org.hearken.patients.SessionSearch.Tester;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** A list of sessions of all patients, and what narrows it. */
final class SessionListViewModel {
  static final int MOST_SHOWN = 200;

  /** Only {@code ALL} takes typed dates. */
  enum Kind {
    TODAY,
    UNSIGNED,
    ALL
  }

  final ObjectProperty<Kind> kind = new SimpleObjectProperty<>(Kind.TODAY);
  final StringProperty firstDay = new SimpleStringProperty("");
  final StringProperty lastDay = new SimpleStringProperty("");
  final ObservableList<Optional<Tester>> testers =
      FXCollections.observableArrayList(List.of(Optional.<Tester>empty()));
  final ObjectProperty<Optional<Tester>> tester = new SimpleObjectProperty<>(Optional.empty());
  final ObservableList<Found> found = FXCollections.observableArrayList();
  final StringProperty status = new SimpleStringProperty("");

  private final SessionSearch search;
  private final Background background;
  private final Supplier<BirthDateFormat> dates;
  private final Clock clock;
  private int asked;

  SessionListViewModel(
      SessionSearch search, Background background, Supplier<BirthDateFormat> dates, Clock clock) {
    this.search = search;
    this.background = background;
    this.dates = dates;
    this.clock = clock;
    firstDay.addListener((unused, old, now) -> find());
    lastDay.addListener((unused, old, now) -> find());
    tester.addListener((unused, old, now) -> find());
  }

  /** Reads the list afresh, since any workstation may have added or signed a session. */
  void show(Kind wanted) {
    kind.set(wanted);
    find();
    background.call(
        search::testers,
        all ->
            all.stream()
                .map(Optional::of)
                .filter(one -> !testers.contains(one))
                .forEach(testers::add),
        status::set);
  }

  String datePattern() {
    return Messages.of("date." + dates.get().order());
  }

  private void find() {
    int question = ++asked;
    // At once, so that no list shows under a heading or a date that it does not answer.
    found.clear();
    if (kind.get() == Kind.ALL && (unreadable(firstDay) || unreadable(lastDay))) {
      status.set(Messages.of("needDate", datePattern()));
      return;
    }
    status.set("");
    Filter filter = filter();
    background.call(
        () -> search.find(filter, clock.getZone(), MOST_SHOWN + 1),
        all -> {
          if (question == asked) {
            found.setAll(all.subList(0, Math.min(MOST_SHOWN, all.size())));
            status.set(
                all.size() > MOST_SHOWN
                    ? Messages.of("list.tooMany", MOST_SHOWN)
                    : Messages.of("list.count", all.size()));
          }
        },
        why -> {
          if (question == asked) {
            status.set(why);
          }
        });
  }

  private Filter filter() {
    UUID who = tester.get().map(Tester::id).orElse(null);
    LocalDate today = LocalDate.now(clock);
    return switch (kind.get()) {
      case TODAY -> new Filter(today, today, who, false);
      case UNSIGNED -> new Filter(null, null, who, true);
      case ALL -> new Filter(day(firstDay), day(lastDay), who, false);
    };
  }

  private boolean unreadable(StringProperty typed) {
    return !typed.get().isBlank() && day(typed) == null;
  }

  private @Nullable LocalDate day(StringProperty typed) {
    return dates.get().parse(typed.get()).orElse(null);
  }
}
