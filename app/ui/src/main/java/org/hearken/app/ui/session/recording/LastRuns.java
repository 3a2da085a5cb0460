package org.hearken.app.ui.session.recording;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.hearken.patients.Run;
import org.hearken.stimulus.Stimulus;

/** What a session played last, so that a resumed one offers the choices that it was left with. */
record LastRuns(List<Run> runs) {
  Optional<Run> any() {
    return that(run -> true);
  }

  Optional<Run> that(Predicate<Run> wanted) {
    return runs.stream().filter(wanted).reduce((earlier, later) -> later);
  }

  <T extends Stimulus> Optional<T> sound(Class<T> kind) {
    return that(run -> kind.isInstance(run.stimulus())).map(run -> kind.cast(run.stimulus()));
  }

  Optional<Mode> mode() {
    return any()
        .map(
            run -> {
              if (run.stimulus() instanceof Stimulus.Speech) {
                return Mode.AIDED;
              }
              return run.automatic() ? Mode.AUDIOGRAM : Mode.SINGLE;
            });
  }
}
