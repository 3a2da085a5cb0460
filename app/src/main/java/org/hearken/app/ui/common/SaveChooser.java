package org.hearken.app.ui.common;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.stage.FileChooser;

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
        chooser.setTitle(Texts.COMMON.get(extension.equals("pdf") ? "savePdf" : "saveExport"));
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

  default void installIn(Scene scene) {
    scene.getProperties().put(SaveChooser.class, this);
  }

  static SaveChooser of(Node node) {
    return (SaveChooser) node.getScene().getProperties().getOrDefault(SaveChooser.class, NATIVE);
  }
}
