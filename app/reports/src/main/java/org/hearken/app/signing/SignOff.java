package org.hearken.app.signing;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hearken.app.report.ThresholdWording;
import org.hearken.patients.Records;
import org.hearken.patients.RecordsException;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.ThresholdResults;
import org.hearken.patients.access.Operator;
import org.hearken.stimulus.text.Messages;
import org.jetbrains.annotations.ApiStatus;

/** Whether a session may be signed: no conflict, every warning acknowledged, and the password. */
@ApiStatus.Internal
public record SignOff(Records records, SessionRecord shown) {
  /** What forbids signing whatever is acknowledged, and how to settle it. */
  public Optional<String> obstacle() {
    List<String> conflicts = ThresholdWording.onScreen().conflicts(ThresholdResults.of(shown));
    return conflicts.isEmpty()
        ? Optional.empty()
        : Optional.of(Messages.of("conflicts", String.join("\n", conflicts)));
  }

  /** Slow, since it reads every recording to check it. */
  public List<OpenWarning> warnings() {
    return OpenWarnings.of(shown, records.recordingsFolder());
  }

  /** Signs, or throws a {@link RecordsException} that says why not. */
  public void sign(Operator signer, char[] password, Collection<OpenWarning> acknowledged) {
    Optional<String> obstacle = obstacle();
    if (obstacle.isPresent()) {
      throw new RecordsException(obstacle.get());
    }
    List<OpenWarning> open = warnings();
    for (OpenWarning warning : open) {
      if (!acknowledged.contains(warning)) {
        throw new RecordsException(Messages.of("unacknowledged", warning.text()));
      }
    }
    List<String> names =
        open.stream()
            .map(warning -> warning.kind().name().toLowerCase(Locale.ROOT).replace('_', ' '))
            .toList();
    records.filing().sign(shown, signer, password, names);
  }
}
