package org.hearken.app.ui.signal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.hearken.analysis.interference.Finding;
import org.hearken.app.report.FindingWording;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.stimulus.text.Messages;

/** What the live check has found. It takes no room while nothing is wrong. */
public final class InterferenceNotice extends HBox {

  /** {@code recording} gives the file that is being written. */
  public InterferenceNotice(
      ObservableValue<List<Finding>> findings, Supplier<Optional<Path>> recording) {
    super(10);
    setAlignment(Pos.CENTER_LEFT);
    setMinHeight(USE_PREF_SIZE);
    Notice notice =
        Notice.following("interference-notice", findings.map(InterferenceNotice::message));
    setHgrow(notice, Priority.ALWAYS);
    getChildren()
        .addAll(
            notice,
            SignalCheckRequest.button(
                "interference-details",
                () ->
                    recording
                        .get()
                        .map(file -> new Source(Messages.of("live"), file, null))
                        .stream()
                        .toList()));
    Controls.showWhile(this, notice.visibleProperty());
  }

  /** The gravest finding with its remedy, and only the names of the rest: the screen is full. */
  private static Notice.Message message(List<Finding> findings) {
    if (findings.isEmpty()) {
      return Notice.Message.NONE;
    }
    Finding gravest =
        findings.stream().filter(Finding::reachesResult).findFirst().orElse(findings.get(0));
    String others =
        findings.stream()
            .filter(other -> other.kind() != gravest.kind())
            .map(other -> FindingWording.name(other.kind()))
            .collect(Collectors.joining(", "));
    String text =
        String.join(
            " ",
            FindingWording.size(gravest),
            FindingWording.reach(gravest),
            FindingWording.remedy(gravest));
    return Notice.Message.warning(others.isEmpty() ? text : Messages.of("also", text, others));
  }
}
