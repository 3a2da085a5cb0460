package org.hearken.acquisition.formats.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.Gap;
import org.hearken.acquisition.files.Question;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.files.VoltageUnit;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.acquisition.formats.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvRecordingTest {
  @TempDir Path folder;

  private Recording open(String text, String charset, Double rateHz) throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), text, Charset.forName(charset));
    return Recordings.open(file, new ReadOptions(rateHz, 1));
  }

  private Recording open(String text) throws IOException {
    return open(text.replace("/", "\n"), "UTF-8", null);
  }

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("/"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,Cz,marker/0,1.5,0/0.004,-1234.25,7/0.008,3,7/0.012,4,0",
        "Time (ms);Cz [µV];Event/0;1,5;/4;-1.234,25;7,0/8;3;7/12;4;",
        "t_s\tCz_mV\tTrigger/0\t1.5e-3/0.004\t-1.23425\t7/0.008\t0.003\t7/0.012\t0.004//",
        "My study, day 2//\"time\",\"Cz\",\"marker\"/0,\"1,5\",NaN/\"0,004\",\"−1234,25\",7/,,/\"0,008\",3,7/\"0,012\",4,0",
        ",time,Cz,marker/,ms,uV,/0,1000,1.5,0/1,1004,-1234.25,7/2,1008,3,7/3,1012,4,0",
        "# time  Cz  marker/0  1.5  0/0.004  -1234.25  7/0.008  3  7/0.012  4  0",
        "time,Cz,marker/23:59:59.996,1.5,0/00:00:00.000,-1234.25,7/00:00:00.004,3,7/00:00:00.008,4,0"
      })
  void readsTheSameTableHoweverItWasSaved(String text) throws IOException {
    try (Recording recording = open(text)) {
      assertThat(recording.channels()).extracting(Channel::label).containsExactly("Cz");
      assertThat(Samples.of(recording, 0))
          .containsExactly(new double[] {1.5, -1234.25, 3, 4}, within(1e-9));
      assertThat(recording.events()).containsExactly(new Event(0.004, 0, "7"));
      assertThat(recording.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void readsAnyEncoding(String charset) throws IOException {
    try (Recording recording = open("Cz,marker\r\n1,\r\n2,aigü\r\n", charset, 100.0)) {
      assertThat(recording.events()).containsExactly(new Event(0.01, 0, "aigü"));
    }
  }

  @Test
  void aJumpInTimeIsAGapAndDoesNotChangeTheRate() throws IOException {
    String rows = rows(1000, i -> (i * 4 + (i >= 500 ? 3000 : 0)) + ",1," + (i == 750 ? 1 : 0));
    try (Recording recording = open("time,Cz,marker/" + rows)) {
      assertThat(recording.channels().get(0).rateHz()).isEqualTo(250);
      assertThat(recording.gaps()).containsExactly(new Gap(2, 5));
      assertThat(recording.events()).containsExactly(new Event(6, 0, "1"));
      assertThat(recording.warnings()).singleElement().asString().contains("milliseconds");
    }
  }

  @Test
  void timesStampedAPacketAtATimeAreNoGaps() throws IOException {
    try (Recording recording =
        open("time,Cz,marker/" + rows(10_001, i -> (i - i % 10) * 0.004 + ",1,0"))) {
      assertThat(recording.channels().get(0).rateHz()).isEqualTo(250);
      assertThat(recording.gaps()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Cz,marker/1,0/2,1 | --rate",
        "time,Cz,marker/0,1,0/#REF!,1,0/0.008,1,0 | on line 3",
        "Dear all,/see you at 5 | not an EDF",
        "0,1.5,0/1,-2,1/2,3,0 | --rate",
        "time;Cz;marker/0;987;0/4;1,234;0 | no thousands separator",
        "time,Cz/0,1/0.004,2/0.008,3/0.012,oops/0.016,1 | line 5 has \"oops\"",
        "time,Cz,marker/0,1,0/0.004,oops,0/0.008,1,0 | line 3 has \"oops\"",
        "time,Cz,marker/0,1,0/0.004,1,5,0/0.008,1,0 | line 3 has 4 cells",
        "time;Cz;marker/0;1.5;0/4;1,234;0 | both point and comma",
        "time,Cz,marker/9,1,0/9.004,1,0/9.008,1,0/0,1,0 | backwards on line 5"
      })
  void refusesWhatItCannotKnow(String text, String cause) {
    assertThatThrownBy(() -> open(text))
        .isInstanceOf(BadRecordingException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sampling rate: 250 Hz/Cz/1,5/-2,25/3/4,05",
        "# fs=250/1.5/-2.25/3/4.05",
        "time,Cz/0,1.5/0.004,-2.25/0.008,3/0.012,4.05",
        "Subject,7/Sample rate,250/Cz,Pz/1.5,1/-2.25,5/3,2/4.05,7",
        ",0,1,2/0,0,1.5,6/1,0.004,-2.25,5/2,0.008,3,7/3,0.012,4.05,2",
        "Day 2;;/0;1,5/0,004;-2,25/0,008;3/0,012;4,05"
      })
  void aTableWithoutMarkersOpensWithAWarning(String text) throws IOException {
    try (Recording recording = open(text)) {
      assertThat(recording.channels().get(0).rateHz()).isEqualTo(250);
      assertThat(Samples.of(recording, 0)).containsExactly(1.5, -2.25, 3, 4.05);
      assertThat(recording.events()).isEmpty();
      assertThat(recording.warnings()).hasSize(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Cz", "Cz (counts)"})
  void numbersThatCannotBeMicrovoltsAskForTheirUnit(String heading) throws IOException {
    try (Recording recording =
        open("time," + heading + ",marker/" + rows(9, i -> i * 0.004 + "," + i + "e-5,0"))) {
      assertThat(Question.about(recording.channels())).contains(Question.UNIT);
    }
    try (Recording recording =
        Recordings.open(folder.resolve("a.csv"), ReadOptions.DEFAULT.withUnit(VoltageUnit.VOLTS))) {
      assertThat(Question.about(recording.channels())).isEmpty();
      assertThat(Samples.of(recording, 0)[2]).isCloseTo(20, within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aCounterThatWrapsIsNotTakenForTheTime(int step) {
    assertThatThrownBy(() -> open(rows(900, i -> i * step % 256 + "\t" + (i % 7 - 3.5))))
        .hasMessageContaining("no time column");
  }

  @Test
  void aFirstRowWithAnEventIsNotTakenForHeadings() throws IOException {
    try (Recording recording = open("0,-1.5,stimulus/0.004,2,/0.008,-3,/0.012,4,")) {
      assertThat(Samples.of(recording, 0)).containsExactly(-1.5, 2, -3, 4);
      assertThat(recording.events()).containsExactly(new Event(0, 0, "stimulus"));
    }
  }

  @Test
  void oneMissingRowIsAGapWhereTheTimesAreEven() throws IOException {
    try (Recording recording =
        open("time (ms),Cz,marker/" + rows(1000, i -> (i < 500 ? i : i + 1) * 4 + ",1,0"))) {
      assertThat(recording.gaps()).containsExactly(new Gap(2, 2.004));
    }
  }

  @Test
  void refusesPastItsLimits() {
    assertThatThrownBy(() -> open("Cz,marker/1,0/" + "7".repeat(2 << 20)))
        .hasMessageContaining("characters in a line");
    assertThatThrownBy(() -> open("Cz,".repeat(5000) + "marker/" + "1,".repeat(5000) + "0"))
        .hasMessageContaining("limit of 4,096 channels");
    String busy = "1" + ",1".repeat(500) + "/1" + ",2".repeat(500) + "/";
    assertThatThrownBy(() -> open("Cz" + ",marker".repeat(500) + "/" + busy.repeat(1001)))
        .hasMessageContaining("limit of 1,000,000 events");
  }
}
