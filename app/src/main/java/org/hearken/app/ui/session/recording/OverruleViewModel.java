package org.hearken.app.ui.session.recording;

import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.hearken.app.report.Wording;
import org.hearken.app.session.ClinicSession;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Notice;
import org.hearken.app.ui.common.Texts;
import org.hearken.patients.Estimate;
import org.hearken.patients.Threshold;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.LevelLimits;

/** The audiologist's own estimate for one point, which needs a reason. */
final class OverruleViewModel {
  /** The kinds of estimate. */
  enum Verdict {
    FOUND,
    NONE,
    UNSURE
  }

  private static final Texts TEXT = Texts.of(OverruleViewModel.class);

  final PointRow row;
  final ObjectProperty<Verdict> verdict = new SimpleObjectProperty<>(Verdict.FOUND);
  final TypedLevel level = new TypedLevel();
  final StringProperty reason = new SimpleStringProperty("");
  final StringProperty meaning = new SimpleStringProperty("");
  final ObjectProperty<Notice.Message> problem = new SimpleObjectProperty<>(Notice.Message.NONE);

  private final ClinicSession session;
  private final Background database;

  OverruleViewModel(ClinicSession session, PointRow row, Background database) {
    this.session = session;
    this.row = row;
    this.database = database;
    meaning.bind(Bindings.createStringBinding(this::explain, verdict, level.text));
  }

  String automatic() {
    Threshold threshold = row.threshold();
    return threshold == null
        ? TEXT.get("overrule.searching")
        : TEXT.get("overrule.text", Wording.of(threshold.automatic()));
  }

  void save(Runnable saved) {
    Optional<Estimate> estimate = estimate();
    String why = reason.get().strip();
    if (estimate.isEmpty()) {
      fail(TEXT.get("overrule.range", LevelLimits.FLOOR.value(), ceiling().value()));
    } else if (why.isEmpty()) {
      fail(TEXT.get("overrule.noReason"));
    } else {
      database.run(() -> session.overrule(row.point(), estimate.get(), why), saved, this::fail);
    }
  }

  private Optional<Estimate> estimate() {
    Optional<DbHl> typed =
        level
            .value()
            .filter(at -> at.value() >= LevelLimits.FLOOR.value())
            .filter(at -> at.value() <= ceiling().value());
    double correctionDb = session.protocol().correctionDb();
    return switch (verdict.get()) {
      case FOUND -> typed.map(at -> new Estimate.Found(at, at.value() - correctionDb, null));
      case NONE -> typed.map(Estimate.NoResponse::new);
      case UNSURE -> Optional.of(new Estimate.Inconclusive());
    };
  }

  private DbHl ceiling() {
    return session.protocol().limits().ceiling(row.point().transducer(), row.point().hz());
  }

  private String explain() {
    return estimate().orElse(null) instanceof Estimate.Found found
        ? TEXT.get("overrule.corrected", found.correctedDbEhl())
        : TEXT.get("overrule.meaning." + verdict.get());
  }

  private void fail(String message) {
    problem.set(Notice.Message.error(message));
  }
}
