package org.hearken.app.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.util.Duration;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.clinic.FirstStart;
import org.hearken.app.ui.access.FirstStartView;
import org.hearken.app.ui.access.JoinView;
import org.hearken.app.ui.access.RecoveryKeyView;
import org.hearken.app.ui.access.ServerLoginView;
import org.hearken.app.ui.access.SignInView;
import org.hearken.app.ui.access.SignedIn;
import org.hearken.app.ui.backup.RestoreView;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.patients.ClinicDetails;
import org.hearken.patients.DataFolders;
import org.hearken.patients.Records;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.KeyRing;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The way into a clinic that has passwords: its first start, or signing in. */
final class Entrance {
  private record Opened(Clinic clinic, SignedIn signedIn, @Nullable ClinicDetails unfinished) {}

  private final Path dataFolder;
  private final FirstStart firstStart;
  private final Function<Access, Clinic> open;
  private final Consumer<Node> show;
  private final BiConsumer<String, List<Node>> failedWithRemedies;
  private final Consumer<String> failed;
  private final BiConsumer<Clinic, SignedIn> enter;

  /** Only {@code open} is called off the FX thread. */
  Entrance(
      Path dataFolder,
      Function<Access, Clinic> open,
      Consumer<Node> show,
      BiConsumer<String, List<Node>> failed,
      BiConsumer<Clinic, SignedIn> enter) {
    this.dataFolder = dataFolder;
    this.firstStart = new FirstStart(dataFolder);
    this.open = open;
    this.show = show;
    this.failedWithRemedies = failed;
    this.failed = why -> failed.accept(why, List.of());
    this.enter = enter;
  }

  void begin() {
    Background.IN_ORDER.call(
        firstStart::needed,
        needed -> {
          show.accept(needed ? firstStartView() : signInView());
          if (!needed) {
            // Reading the keys is slow the first time, so they are checked while the name is typed.
            PauseTransition untilDrawn = new PauseTransition(Duration.millis(300));
            untilDrawn.setOnFinished(
                over -> Background.IN_ORDER.call(this::keys, readable -> {}, this::noKeys));
            untilDrawn.play();
          }
        },
        this::noKeys);
  }

  /** The shared folder may have a new path. */
  private void noKeys(String why) {
    Runnable choose = () -> show.accept(new JoinView(dataFolder, this::begin, this::begin));
    failOffering(
        why,
        DataFolders.joined(dataFolder),
        Controls.button(
            "find-shared-folder", Messages.of("findSharedFolder"), Feather.FOLDER, choose));
  }

  /** The server may have a new address or password, and Settings cannot be reached without it. */
  private void noRecords(String why, Access access) {
    Runnable again = () -> admit(access);
    Runnable change =
        () -> show.accept(new ServerLoginView(dataFolder, access, again, this::begin));
    failOffering(
        why,
        DataFolders.joined(dataFolder) && access.operator().isAdministrator(),
        Controls.button("change-login", Messages.of("changeLogin"), Feather.SERVER, change));
  }

  private void failOffering(String why, boolean applies, Node remedy) {
    failedWithRemedies.accept(why, applies ? List.of(remedy) : List.of());
  }

  private KeyRing keys() {
    return KeyRing.open(DataFolders.clinic(dataFolder));
  }

  private Node firstStartView() {
    FirstStartView view = new FirstStartView(firstStart, this::setUp);
    view.addDoor("join", back -> new JoinView(dataFolder, this::begin, back));
    view.addDoor("restore", back -> new RestoreView(dataFolder, this::begin, back));
    return view;
  }

  private Node signInView() {
    return new SignInView(Messages.of("signIn"), "", this::keys, this::admit);
  }

  private void setUp(KeyRing.Created created, ClinicDetails details) {
    show.accept(Splash.busy(Messages.of("opening")));
    Background.IN_ORDER.call(
        () -> {
          Opened opened = openAs(created.access());
          opened.clinic().records().setClinicDetails(details);
          return opened;
        },
        opened -> showKey(opened, details, created.recoveryKey(), false),
        failed);
  }

  private void admit(Access access) {
    show.accept(Splash.busy(Messages.of("opening")));
    Background.IN_ORDER.call(
        () -> openAs(access),
        opened -> {
          ClinicDetails details = opened.unfinished();
          if (details == null) {
            enter.accept(opened.clinic(), opened.signedIn());
          } else {
            Background.IN_ORDER.call(
                () -> keys().replaceRecoveryKey(access),
                key -> showKey(opened, details, key, true),
                failed);
          }
        },
        why -> noRecords(why, access));
  }

  private Opened openAs(Access access) {
    Clinic clinic = open.apply(access);
    Records records = clinic.records();
    boolean keyOwed = firstStart.unfinished() && access.operator().isAdministrator();
    return new Opened(
        clinic, new SignedIn(records, access), keyOwed ? records.clinicDetails() : null);
  }

  private void showKey(Opened opened, ClinicDetails details, String key, boolean replaces) {
    show.accept(new RecoveryKeyView(details, key, replaces, dataFolder, () -> finish(opened)));
  }

  private void finish(Opened opened) {
    show.accept(Splash.busy(Messages.of("opening")));
    Background.IN_ORDER.call(
        () -> {
          firstStart.finish();
          return opened;
        },
        done -> enter.accept(done.clinic(), done.signedIn()),
        failed);
  }
}
