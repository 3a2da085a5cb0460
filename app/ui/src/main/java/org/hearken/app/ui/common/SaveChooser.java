package org.hearken.app.ui.common;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.stage.FileChooser;
import org.hearken.stimulus.text.Messages;

/**
 * Asks where to save a report or an export. A window carries its own, since native ones need a
 * desktop.
 */
@FunctionalInterface
public interface SaveChooser {
  SaveChooser NATIVE =
      (owner, suggestedName) -> {
        FileChooser chooser = new FileChooser();
        String extension = suggestedName.substring(suggestedName.lastIndexOf('.') + 1);
        chooser.setTitle(Messages.of(extension.equals("pdf") ? "savePdf" : "saveExport"));
        chooser.setInitialFileName(suggestedName);
        // A name without an extension is that of a folder to be made.
        if (suggestedName.contains(".")) {
          chooser
              .getExtensionFilters()
              .add(
                  new FileChooser.ExtensionFilter(
                      extension.toUpperCase(Locale.ROOT), "*." + extension));
        }
        return Optional.ofNullable(chooser.showSaveDialog(owner.getScene().getWindow()))
            .map(File::toPath);
      };

  /** Empty if the operator cancels. */
  Optional<Path> choose(Node owner, String suggestedName);

  /** Saves under the chosen name, with {@code ending} added if it lacks that. */
  static void ask(Node owner, String suggestedName, String ending, Consumer<Path> save) {
    of(owner)
        .choose(owner, suggestedName)
        .ifPresent(chosen -> withEnding(owner, chosen, ending, save));
  }

  private static void withEnding(Node owner, Path chosen, String ending, Consumer<Path> save) {
    String name = String.valueOf(chosen.getFileName());
    Path file =
        name.toLowerCase(Locale.ROOT).endsWith(ending)
            ? chosen
            : chosen.resolveSibling(name + ending);
    // The chooser asked about replacing the name that was typed, not the one with its extension.
    if (!file.equals(chosen) && Files.exists(file)) {
      Confirmation.ask(
          owner,
          Messages.of("replaceTitle"),
          Messages.of("replaceText", file),
          Messages.of("replace"),
          () -> save.accept(file));
    } else {
      save.accept(file);
    }
  }

  default void installIn(Scene scene) {
    scene.getProperties().put(SaveChooser.class, this);
  }

  static SaveChooser of(Node node) {
    return (SaveChooser) node.getScene().getProperties().getOrDefault(SaveChooser.class, NATIVE);
  }
}
