package org.hearken.app.ui.common;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.Node;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** The desktop's own dialogs for one kind of file. Each answer is empty if the operator cancels. */
public record FileDialogs(String kind, String extension) {
  public Optional<Path> open(Node owner, String title) {
    return path(chooser(title).showOpenDialog(owner.getScene().getWindow()));
  }

  /** As {@link #open}, for a kind of file that is saved under other extensions too. */
  public Optional<Path> openOrAny(Node owner, String title) {
    FileChooser chooser = chooser(title);
    chooser
        .getExtensionFilters()
        .add(new FileChooser.ExtensionFilter(Messages.of("allFiles"), "*.*"));
    return path(chooser.showOpenDialog(owner.getScene().getWindow()));
  }

  public Optional<Path> save(Node owner, String title, String suggestedName) {
    FileChooser chooser = chooser(title);
    chooser.setInitialFileName(suggestedName + "." + extension);
    return path(chooser.showSaveDialog(owner.getScene().getWindow()));
  }

  /** For a file of any kind. */
  public static Optional<Path> openAny(Node owner, String title) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    return path(chooser.showOpenDialog(owner.getScene().getWindow()));
  }

  public static Optional<Path> folder(Node owner, String title) {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle(title);
    return path(chooser.showDialog(owner.getScene().getWindow()));
  }

  private FileChooser chooser(String title) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser
        .getExtensionFilters()
        .add(
            new FileChooser.ExtensionFilter(
                kind, "*." + extension, "*." + extension.toUpperCase(Locale.ROOT)));
    return chooser;
  }

  private static Optional<Path> path(@Nullable File file) {
    return Optional.ofNullable(file).map(File::toPath);
  }
}
