package org.hearken.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectInterferenceTest {
  @TempDir Path folder;

  @Test
  void eachChannelsFaultIsNamedWithItsSizeAndRemedy() throws IOException {
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder("time,Cz,Fz,Pz,ECG\n");
    for (int i = 0; i < 5000; i++) {
      double hum = 12 * Math.sqrt(2) * Math.sin(2 * Math.PI * 50 * i / 250);
      csv.append(
          i / 250.0
              + ","
              + (hum + 5 * random.nextGaussian())
              + ",0,"
              + 5 * random.nextGaussian()
              + ",0\n");
    }
    Path file = Files.writeString(folder.resolve("hum.csv"), csv);
    JsonNode found = Invocation.of("inspect", file, "--json").json(0).get("interference");
    assertThat(found.findValuesAsText("kind")).containsExactly("mains", "flat");
    assertThat(found.findValuesAsText("channel")).containsExactly("Cz", "Fz");
    assertThat(found.at("/0/hz").asDouble()).isEqualTo(50);
    assertThat(found.at("/0/rmsUv").asDouble()).isCloseTo(12, within(0.3));
    assertThat(found.findValuesAsText("reachesResult")).containsExactly("false", "true");
    assertThat(Invocation.of("inspect", file).out())
        .contains("Cz: Mains hum at 50 Hz", "battery", "Fz: Flat channel");
  }
}
