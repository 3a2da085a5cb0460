package org.hearken.app.ui.session;

import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.ui.common.Controls;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.review.ReviewView;
import org.hearken.app.ui.session.parts.InitialFocus;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.text.Messages;
import org.kordamp.ikonli.feather.Feather;

/** The last step: the session so far, and the way back to more runs. */
final class ReviewStep extends VBox {

  ReviewStep(Clinic clinic, SessionRecord record, Runnable recordMore) {
    getStyleClass().add("step");
    Notice advice = Notice.of(Notice.Kind.INFO, Messages.of("review.advice"));
    HBox.setHgrow(advice, Priority.ALWAYS);
    Button back =
        Controls.button("to-record", Messages.of("toRecord"), Feather.ARROW_LEFT, recordMore);
    ReviewView review = new ReviewView(clinic, record);
    getChildren().addAll(Controls.row(advice, back), review);
    InitialFocus.whenShown(review.lookup("#comment"));
  }
}
