package org.hearken.app.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.hearken.app.ui.common.Background;
import org.hearken.patients.disk.OwnerOnly;
import org.hearken.stimulus.text.Messages;

/**
 * Light or dark. It goes with the room, so it is kept for the workstation and not in the clinic's
 * records.
 */
final class ThemeChoice {
  final BooleanProperty dark = new SimpleBooleanProperty();

  /** The choice is whether a file exists, which is quick enough to ask before the first frame. */
  ThemeChoice(Path dataFolder, Consumer<String> notKept) {
    Path mark = dataFolder.resolve("dark-theme");
    dark.set(Files.exists(mark));
    dark.addListener(
        (unused, was, now) ->
            Background.IN_ORDER.call(
                () -> now ? OwnerOnly.file(mark) : Files.deleteIfExists(mark),
                kept -> {},
                why -> notKept.accept(Messages.of("darkNotKept", mark))));
  }
}
