package org.hearken.app.ui.review;

import javafx.scene.Node;

/** One way of looking at a session: a picture, and the figures that go beside it. */
interface ResultPage {
  Node picture();

  Node figures();
}
