package org.hearken.app.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProtocolFileTest {
  @TempDir Path folder;

  private static String adult() throws IOException {
    return Files.readString(Path.of("../../src-assets/protocols/adult.json"));
  }

  private Protocol read(String json) throws IOException {
    return ProtocolFile.read(Files.writeString(folder.resolve("mine.json"), json));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          ": 1100 | ": 1099 | shortestIntervalMs is 1099; it must be a whole number from 1100 to 2900
          ": 1100 | ": 1350 | longestIntervalMs is 1400; it must be a whole number from 1450 to 3000
          ": 1100 | ": 1100.5 | shortestIntervalMs is 1100.5
          ": 1100 | ": "1100" | shortestIntervalMs is "1100"
          ": 1100 | ": null | shortestIntervalMs is null
          ": 1100 | ": 1e999 | shortestIntervalMs is
          Hl": 60 | Hl": 85 | startLevelDbHl is 85; it must be a multiple of 5 from -10 to 80
          "rampMs": 10, | ~~ | rampMs is missing; it must be a number from 5 to 30
          "rejectUv" | "rejectuV" | "analysis.rejectuV" is not a field
          "rampMs": 10, | "rampMs": 10, "rampMs": 12, | line 6
          "rampMs": 10, | "rampMs": 10 | line 7, column 3
          "ADULT" | "adult" | analysis.age is "adult"; it must be one of "ADULT", "INFANT"
          "ADULT" | 0 | analysis.age is 0
          false | "no" | analysis.noiseWeighting is "no"; it must be true or false
          ": 240 | ": 119 | maxPresentations is 119; it must be a whole number from 120 to 1000
          Every": 10 | Every": 0 | analysis.lookEvery is 0; it must be a whole number from 5 to 100
          [250, 500, | [250, | searchFrequenciesHz is [500,1000,2000,4000]; it must be among
          [250, | [750, | one of 250, 500, 1000
          [250, | [500.0, | frequenciesHz is [500.0,500,
          [55, 65, 75] | [] | speechLevelsDbSpl is []; it must be a list of 1 to 5
          [55, 65, 75] | [55, null] | speechLevelsDbSpl is [55,null]
          [55, 65, 75] | [90] | from 30 to 85
          "Adult standard" | " " | name is " "
          Sweeps": 20 | Sweeps": 10 | analysis.presentSweeps is 10; it must be a whole number from 20
          Sweeps": 20 | Sweeps": 130 | no fewer than the sweeps that present needs
          NoiseUv": 3 | NoiseUv": 1 | analysis.presentNoiseUv is 1; it must be a number from 1.5 to 10
          NoiseUv": 3 | NoiseUv": null | analysis.presentNoiseUv is null
          "stepDb": 10 | "stepDb": 0 | stepDb is 0; it must be a multiple of 5 from 5 to 10
          "confirm": false | "confirm": "yes" | confirm is "yes"; it must be true or false
          "format": 1 | "format": 2 | format is 2
          "format": 1, | ~~ | format is missing
          """)
  void refusalNamesThePlaceAndWhatIsAllowed(String old, String now, String expected) {
    assertThatThrownBy(() -> read(adult().replace(old, now)))
        .isInstanceOf(ProtocolException.class)
        .hasMessageContainingAll("mine.json", expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"''|empty", "[]|one JSON object", "{|line 1", "{} {}|line 1"})
  void refusesWhatIsNotOneObject(String json, String expected) {
    assertThatThrownBy(() -> read(json)).hasMessageContaining(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsUnicodeWithAndWithoutAByteOrderMark(String encoding) throws IOException {
    String json = adult().replace("Adult standard", "Hörprüfung").replace("\n", "\r\n");
    for (String mark : List.of("", "\uFEFF")) {
      Path file =
          Files.writeString(folder.resolve("a.json"), mark + json, Charset.forName(encoding));
      assertThat(ProtocolFile.read(file).name()).isEqualTo("Hörprüfung");
    }
  }

  @Test
  void doesNotGuessACodePage() throws IOException {
    String json = adult().replace("Adult standard", "Hörprüfung");
    Path file = Files.writeString(folder.resolve("a.json"), json, StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> ProtocolFile.read(file)).hasMessageContainingAll("line 3", "UTF-8");
  }

  @Test
  void writesWhatWasRead() throws IOException {
    Path file = folder.resolve("out.json");
    ProtocolFile.write(read(adult()), file);
    assertThat(ProtocolFile.JSON.readTree(file.toFile()))
        .isEqualTo(ProtocolFile.JSON.readTree(adult()));
  }
}
