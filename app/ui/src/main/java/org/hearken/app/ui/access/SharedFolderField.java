package org.hearken.app.ui.access;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.FileDialogs;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** The path of a clinic's shared folder, typed or chosen. */
final class SharedFolderField extends HBox {
  private final TextField path = Form.text("shared-folder");

  SharedFolderField(Runnable entered) {
    super(10);
    setAlignment(Pos.BOTTOM_LEFT);
    path.setOnAction(event -> entered.run());
    getChildren()
        .addAll(
            Controls.field(Messages.of("server.folder"), path),
            Controls.button(
                "choose-shared-folder", Messages.of("logo.choose"), Feather.FOLDER, this::browse));
  }

  void focus() {
    path.requestFocus();
  }

  /** Empty once the form has said what is wrong. */
  Optional<Path> typed(Form form) {
    // Windows' "Copy as path" adds the quotes.
    String text = path.getText().strip().replaceAll("^\"(.*)\"$", "$1");
    try {
      Path folder = Path.of(text);
      if (folder.isAbsolute()) {
        return Optional.of(folder);
      }
    } catch (InvalidPathException ignored) {
      // The advice is the same.
    }
    form.refuse(Messages.of("server.folderMissing"));
    return Optional.empty();
  }

  private void browse() {
    FileDialogs.folder(this, Messages.of("server.folder"))
        .map(Path::toString)
        .ifPresent(path::setText);
  }
}
