package org.hearken.app.ui.session.recording;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.hearken.app.ui.common.Notice;

/**
 * What one mode puts on the Record step.
 *
 * @param hint what the operator must do or know before starting
 * @param first the control that takes the keyboard
 */
record ModeView(Node choices, ObservableValue<Notice.Message> hint, Region results, Node first) {}
