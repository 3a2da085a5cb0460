package org.hearken.app.ui.exchange;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.LongWork;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Sheet;
import org.hearken.stimulus.text.Messages;

/** Covers the window while a session's EEG is exported, with its progress and a way to cancel. */
final class SignalExportSheet {
  private static final int FAULTS_LISTED = 2;

  private SignalExportSheet() {}

  static void show(
      Node owner, Path target, LongWork.Work<List<String>> export, Consumer<Notice.Message> tell) {
    LongWork work = new LongWork(Background.SHARED);
    HBox progress = work.row(Messages.of("exporting"));
    VBox content = new VBox(Controls.label(Messages.of("exporting"), Styles.TITLE_4), progress);
    content.setPrefWidth(480);
    Sheet sheet = Sheet.show(owner, content, progress);
    work.start(
        export,
        leftOut -> {
          sheet.close();
          tell.accept(saved(target, leftOut));
        },
        why -> {
          sheet.close();
          tell.accept(
              new Notice.Message(why.kind(), Messages.of("exportFailed", target, why.text())));
        });
    progress.lookup("#cancel-work").requestFocus();
  }

  private static Notice.Message saved(Path target, List<String> leftOut) {
    if (leftOut.isEmpty()) {
      return Notice.Message.success(Messages.of("exported", target));
    }
    String listed = leftOut.stream().limit(FAULTS_LISTED).collect(Collectors.joining(" "));
    return Notice.Message.warning(Messages.of("exportedPart", target, leftOut.size(), listed));
  }
}
