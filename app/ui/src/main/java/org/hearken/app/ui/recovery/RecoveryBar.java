package org.hearken.app.ui.recovery;

import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.scene.layout.VBox;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** Offers to resume or close an interrupted session. It takes no room when there is none. */
public final class RecoveryBar extends VBox {

  public RecoveryBar(Clinic clinic, Consumer<SessionRecord> resume) {
    RecoveryViewModel model = new RecoveryViewModel(clinic, Background.SHARED);
    Notice offer = Notice.following("interrupted", model.offer);
    offer
        .getChildren()
        .addAll(
            Controls.button("close-interrupted", Messages.of("close"), Feather.CHECK, model::close),
            Controls.primary(
                "resume-interrupted",
                Messages.of("resume"),
                Feather.PLAY,
                () -> resume.accept(model.takeToResume())));
    Notice problem = Notice.following(model.problem);
    problem
        .getChildren()
        .add(
            Controls.button(
                "dismiss-unfiled",
                Messages.of("dismiss"),
                Feather.X,
                () -> model.problem.set(Notice.Message.NONE)));
    setMargin(offer, new Insets(8));
    setMargin(problem, new Insets(8));
    getChildren().addAll(offer, problem);
  }
}
