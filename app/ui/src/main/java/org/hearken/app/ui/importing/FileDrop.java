package org.hearken.app.ui.importing;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import org.hearken.patients.Patient;
import org.jspecify.annotations.Nullable;

/** Lets a recording be dropped on a patient, in the list or on their page. */
public final class FileDrop {
  private FileDrop() {}

  /** {@code shown} is whose page is open, or null. A drop on a row goes to that row's patient. */
  public static void accept(
      Node target, Supplier<@Nullable Patient> shown, BiConsumer<Patient, List<Path>> dropped) {
    target.setOnDragOver(
        drag -> {
          if (drag.getDragboard().hasFiles() && under(drag, shown) != null) {
            drag.acceptTransferModes(TransferMode.COPY);
            drag.consume();
          }
        });
    target.setOnDragDropped(
        drop -> {
          Patient patient = under(drop, shown);
          if (patient != null && drop.getDragboard().hasFiles()) {
            List<Path> files = drop.getDragboard().getFiles().stream().map(File::toPath).toList();
            // The other program waits until this handler returns.
            Platform.runLater(() -> dropped.accept(patient, files));
            drop.setDropCompleted(true);
            drop.consume();
          }
        });
  }

  /**
   * The one file, or the header among a BrainVision recording's three; empty for several
   * recordings.
   */
  public static Optional<Path> recordingIn(List<Path> files) {
    List<Path> heads =
        files.size() == 1
            ? files
            : files.stream()
                .filter(file -> !file.toString().matches("(?is).*\\.(eeg|dat|vmrk)"))
                .toList();
    return heads.size() == 1 ? Optional.of(heads.get(0)) : Optional.empty();
  }

  private static @Nullable Patient under(DragEvent drag, Supplier<@Nullable Patient> shown) {
    for (Node node = drag.getPickResult().getIntersectedNode();
        node != null;
        node = node.getParent()) {
      if (node instanceof ListCell<?> row && row.getItem() instanceof Patient patient) {
        return patient;
      }
    }
    return shown.get();
  }
}
