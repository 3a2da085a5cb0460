package org.hearken.app.programme;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.hearken.app.protocol.Assets;
import org.hearken.stimulus.DbSpl;
import org.hearken.stimulus.Ear;
import org.hearken.stimulus.Stimulus;
import org.junit.jupiter.api.Test;

class AidedProgrammeTest {
  private static ScriptedPatient tested(List<String> sounds, Function<Trial, Double> responseUv) {
    List<DbSpl> levels = List.of(new DbSpl(55), new DbSpl(65), new DbSpl(75));
    AidedOrder order = new AidedOrder(Ear.BOTH, true, sounds, levels, false);
    return new ScriptedPatient(new AidedProgramme(order, Assets.protocols().get(0), 1), responseUv)
        .toTheEnd();
  }

  @Test
  void repeatsAPresentAtConversationLevelAndThenGoesDown() {
    assertThat(tested(List.of("/m/"), trial -> 10.0).levels()).containsExactly(65.0, 65.0, 55.0);
  }

  @Test
  void goesUpAfterAnAbsentAndRepeatsAPresentThere() {
    assertThat(tested(List.of("/m/"), trial -> trial.number() > 0 ? 10.0 : 0).levels())
        .containsExactly(65.0, 75.0, 75.0);
  }

  @Test
  void goesUpWhenAPresentCannotBeRepeated() {
    assertThat(tested(List.of("/m/"), trial -> trial.number() == 0 ? 10.0 : 0).levels())
        .containsExactly(65.0, 65.0, 75.0);
  }

  @Test
  void neverPlaysASoundTwiceRunningWhileOthersWait() {
    List<Stimulus> played = tested(List.of("/m/", "/g/", "/t/"), trial -> 0.0).played();
    for (int i = 1; i < 300; i++) {
      assertThat(played.get(i)).isNotEqualTo(played.get(i - 1));
    }
  }
}
