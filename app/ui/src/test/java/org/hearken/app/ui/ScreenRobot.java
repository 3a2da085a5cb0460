package org.hearken.app.ui;

import javafx.application.Platform;
import org.testfx.api.FxRobot;
import org.testfx.service.query.NodeQuery;

/** Searches the scene on its own thread, where it cannot change during the search. */
public class ScreenRobot extends FxRobot {
  @Override
  public NodeQuery lookup(String query) {
    return Platform.isFxApplicationThread()
        ? super.lookup(query)
        : FxThread.onScreen(() -> super.lookup(query));
  }
}
