package org.hearken.installer;

import java.nio.file.Path;
import java.util.List;
import org.hearken.app.Main;
import org.hearken.app.cli.Desktop;
import org.hearken.app.ui.Window;
import org.hearken.patients.DataFolders;

/** Starts as the menu entry does, but on a given clinic, and with no need of a display. */
public final class FirstScreen {
  private FirstScreen() {}

  /** Takes the data folder. */
  public static void main(String[] args) {
    // A real start loads these first, so they belong in the archive.
    System.out.println(List.of(Main.class, DataFolders.standard(), Desktop.problem()));
    Window.launch(Path.of(args[0]), false, 1);
  }
}
