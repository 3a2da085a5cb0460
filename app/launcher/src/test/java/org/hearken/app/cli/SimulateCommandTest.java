package org.hearken.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateCommandTest {
  private static Invocation simulate(String flags) {
    return Invocation.of((Object[]) ("simulate " + flags).split(" "));
  }

  @Test
  void printsOneRepeatableObjectForEachSeedAndNoNumberForADeadEar() throws IOException {
    String flags = "--right 1000:30 --left 1000:130 --patients 2 --seed 7 --max-level 90 --json";
    Invocation run = simulate(flags);
    assertThat(run.out()).hasLineCount(2).isEqualTo(simulate(flags).out());
    assertThat(run.err()).contains("simulated");
    JsonNode second = run.json(1);
    assertThat(second.get("seed").asInt()).isEqualTo(8);
    assertThat(second.get("minutes").asDouble()).isGreaterThan(120 * 1.1 / 60);
    assertThat(second.at("/thresholds/0/ear").asText()).isEqualTo("right");
    assertThat(second.at("/thresholds/0/hz").asInt()).isEqualTo(1000);
    JsonNode found = second.at("/thresholds/0");
    assertThat(found.get("dbEhl").asInt())
        .isPositive()
        .isBetween(found.at("/intervalDbEhl/0").asInt(), found.at("/intervalDbEhl/1").asInt());
    assertThat(second.at("/thresholds/1/dbEhl").isNull()).isTrue();
  }

  @Test
  void anInfantsCeilingOf90IsLoweredTo85WithANote() {
    String flags = "--infant --right 1000:130 --left 1000:130 --search bracket";
    Invocation run = simulate(flags + " --max-level 90");
    assertThat(run.err()).contains("ceiling with inserts is 85 dB HL");
    assertThat(run.out()).isEqualTo(simulate(flags + " --max-level 85").out());
    assertThat(simulate(flags + " --max-level 95").err()).contains("must be 0 to 85");
  }

  @Test
  void anAidedInfantWithAMildLossHearsSpeech() throws IOException {
    Invocation run = simulate("--aided --infant --right 1000:20 --left 1000:20 --json");
    assertThat(run.json(0).get("anyDetected").asBoolean()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "--right 500, --right",
    "--right 750:30, 750 Hz",
    "--left 500:900, left ear",
    "--max-level 105, --max-level",
    "--infant --max-level 100, --max-level",
    "--patients 0, --patients",
    "--growth-db 0, growth",
    "--growth slow --growth-db 4, only one",
    "--response-uv -1, response",
    "--cohort flat --no-response, only one",
    "--noise missing.edf, missing.edf"
  })
  void badInputIsToldInOneLine(String flags, String cause) {
    Invocation run = simulate(flags);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(cause);
  }
}
