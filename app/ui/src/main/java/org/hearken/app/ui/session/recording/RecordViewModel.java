package org.hearken.app.ui.session.recording;

import org.hearken.app.session.ClinicSession;
import org.hearken.app.ui.common.Background;

/** The Record step's three modes, of which one is in use at a time. */
public final class RecordViewModel {
  final RunViewModel run;
  final AudiogramOrderViewModel audiogram;
  final PointsViewModel points;
  final AidedViewModel aided;
  final RunControlsViewModel single;
  final AddSweepsViewModel addSweeps;

  public RecordViewModel(ClinicSession session, RunViewModel run, Background database) {
    this.run = run;
    audiogram = new AudiogramOrderViewModel(session, run);
    points = new PointsViewModel(session, run, audiogram, database);
    aided = new AidedViewModel(session, run);
    single = new RunControlsViewModel(session, run);
    addSweeps = new AddSweepsViewModel(session, run, database);
    Mode tones = session.record().session().setup().softwareTimed() ? Mode.SINGLE : Mode.AUDIOGRAM;
    run.mode.set(run.last().mode().orElse(aided.wearsAids() ? Mode.AIDED : tones));
  }
}
