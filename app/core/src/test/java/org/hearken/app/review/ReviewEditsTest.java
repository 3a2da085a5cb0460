package org.hearken.app.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hearken.analysis.Decision;
import org.hearken.analysis.Peak;
import org.hearken.app.MadeUp;
import org.hearken.app.MadeUpVisits;
import org.hearken.patients.Overrule;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.stimulus.Ear;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReviewEditsTest {
  @TempDir Path folder;
  private final Run run = MadeUp.run(Ear.RIGHT, 1000, 60, 5, 40);

  @Test
  void aMarkLiesOnTheAverageAfterTheOnsetAndInOrder() {
    assertThat(ReviewEdits.objection(run, new Peak("P2", 500, 0))).isEmpty();
    assertThat(ReviewEdits.objection(run, new Peak("P2", 501, 0)))
        .get()
        .asString()
        .contains("0 to 500 ms");
    assertThat(ReviewEdits.objection(run, new Peak("P1", -1, 0))).isPresent();
    assertThat(ReviewEdits.objection(run, new Peak("P1", 150, 0))).get().asString().contains("N1");
  }

  @Test
  void aDecisionMadeElsewhereIsNotReplacedUnseen() {
    try (Records records = Records.open(folder)) {
      Patient patient = MadeUp.patient("1", "Alpha");
      records.add(patient);
      UUID id =
          MadeUpVisits.store(records, patient, "2024-05-01", false, List.of(run), List.of())
              .session()
              .id();
      Overrule theirs = new Overrule(Decision.ABSENT, "Alpha rhythm", Instant.EPOCH);
      records.filing().edit(id, null, edits -> new ReviewEdits(edits).overrule(run, theirs));

      assertThatThrownBy(
              () ->
                  records
                      .filing()
                      .edit(id, null, edits -> new ReviewEdits(edits).overrule(run, null)))
          .hasMessageContaining("Someone else");
      assertThat(records.session(id).runs().get(0).review().overrule()).isEqualTo(theirs);
    }
  }
}
