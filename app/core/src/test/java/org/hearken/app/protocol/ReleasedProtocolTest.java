package org.hearken.app.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hearken.analysis.PresentFloor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Protocols from before there were floors, a last step and confirming. */
class ReleasedProtocolTest {
  private static final String FILE =
      """
      {"format": 1, "name": "%s", "frequenciesHz": [500, 1000], "startLevelDbHl": 80,
       "rampMs": 10, "plateauMs": 60, "shortestIntervalMs": 1100, "longestIntervalMs": 1400,
       "maxPresentations": 400,
       "analysis": {"age": "INFANT", "detector": "GUIDED", "rejectUv": 70, "noiseLimitUv": %s,
         "lookEvery": %s, "maxSweeps": %s, "noiseWeighting": false},
       "search": "ADAPTIVE", "searchFrequenciesHz": [1000], "correctionDb": 10,
       "speechSounds": ["/m/"], "speechLevelsDbSpl": [65]}
      """;

  /** What the first release stored with a session. */
  private static final String STORED =
      """
      {"name":"Adult standard","frequenciesHz":[250,500,1000,2000,3000,4000,6000],
      "startLevelDbHl":60.0,"rampMs":10.0,"plateauMs":60.0,"shortestIntervalMs":1100,
      "longestIntervalMs":1400,"maxPresentations":240,"analysis":{"age":"ADULT",
      "detector":"GUIDED","rejectUv":70.0,"noiseLimitUv":1.5,"lookEvery":10,"maxSweeps":120,
      "falseRate":0.05,"noiseWeighting":false,"knownResponse":""},"search":"ADAPTIVE",
      "searchFrequenciesHz":[500,1000,2000,4000],"correctionDb":10.0,"speechSounds":["/m/",
      "/g/","/t/","/s/"],"speechLevelsDbSpl":[55.0,65.0,75.0]}
      """;

  @TempDir Path folder;

  private void write(String name, double noiseUv, int lookEvery, int sweeps) throws IOException {
    Files.writeString(folder.resolve("own.json"), FILE.formatted(name, noiseUv, lookEvery, sweeps));
  }

  @ParameterizedTest
  @CsvSource({"1.5, 10, 120, 3", "5, 5, 20, 10", "0.5, 20, 20, 1", "3.33, 100, 400, 6.66"})
  void aFileGetsTheStandardValues(double noiseUv, int lookEvery, int sweeps, double presentUv)
      throws IOException {
    write("Ours", noiseUv, lookEvery, sweeps);
    Protocol read = ProtocolFile.read(folder.resolve("own.json"));
    assertThat(read.analysis().presentFloor()).isEqualTo(new PresentFloor(20, presentUv));
    assertThat(read.stepDb()).isEqualTo(10);
    assertThat(read.confirm()).isFalse();
  }

  @Test
  void aSessionsCopyGetsTheStandardValuesAndANewOneKeepsItsOwn() {
    Protocol stored = Assets.storedProtocol(STORED);
    assertThat(stored.analysis().presentFloor()).isEqualTo(new PresentFloor(20, 3));
    assertThat(stored.stepDb()).isEqualTo(10);
    assertThat(stored.confirm()).isFalse();

    Protocol strict =
        stored
            .withEvidence(5, true)
            .withAnalysis(stored.analysis().withPresentFloor(new PresentFloor(40, 2)));
    assertThat(Assets.storedProtocol(Assets.json(strict))).isEqualTo(strict);
  }

  @Test
  void aClinicGainsTheMedicoLegalProtocol() throws IOException {
    write("Ours", 1.5, 10, 120);
    assertThat(new ProtocolLibrary(folder).all())
        .extracting(Protocol::name)
        .containsExactly("Adult standard", "Infant standard", "Adult medico-legal", "Ours");
  }

  @Test
  void aClinicsOwnProtocolOfThatNameKeepsIt() throws IOException {
    write("adult Medico-legal", 1.5, 10, 120);
    ProtocolLibrary library = new ProtocolLibrary(folder);
    ProtocolLibrary.Contents contents = library.read();
    assertThat(contents.problems()).isEmpty();
    assertThat(library.all())
        .extracting(Protocol::name)
        .endsWith("Adult medico-legal (Hearken)", "adult Medico-legal");
    ProtocolLibrary.Entry own = contents.entries().get(3);
    assertThat(library.replace(own, own.protocol().withEvidence(5, false)).protocol().stepDb())
        .isEqualTo(5);
  }

  @Test
  void codeThatRaisesTheNoiseLimitAloneStillGetsAProtocol() {
    ProtocolDraft adult = ProtocolDraft.of(Assets.protocols().get(0));
    assertThat(adult.with(ProtocolField.NOISE_LIMIT, 4).protocol().analysis().presentFloor())
        .isEqualTo(new PresentFloor(20, 8));
    ProtocolDraft own = adult.with(ProtocolField.PRESENT_NOISE, 2.5);
    assertThat(own.with(ProtocolField.NOISE_LIMIT, 2).protocol().analysis().presentFloor())
        .isEqualTo(new PresentFloor(20, 2.5));
  }
}
