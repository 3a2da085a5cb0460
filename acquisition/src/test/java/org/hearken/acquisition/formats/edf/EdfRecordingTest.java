package org.hearken.acquisition.formats.edf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.Gap;
import org.hearken.acquisition.files.Identity;
import org.hearken.acquisition.files.Question;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.files.VoltageUnit;
import org.hearken.acquisition.formats.Opened;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.acquisition.formats.Samples;
import org.hearken.acquisition.formats.parsing.Limit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdfRecordingTest {
  private static final String BITS_24 = "-8388608 8388607 -8388608 8388607";
  @TempDir Path folder;

  private Path write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("a.edf"), bytes);
  }

  private Opened open(EdfFile file) throws IOException {
    return Opened.of(write(file.bytes()));
  }

  private Opened resized(EdfFile file, int change) throws IOException {
    return Opened.of(write(Arrays.copyOf(file.bytes(), file.bytes().length + change)));
  }

  private void refused(EdfFile file, String cause) {
    assertThatThrownBy(() -> open(file))
        .isInstanceOf(BadRecordingException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({"-1, does not count", "'', does not count", "0, gives 0", "1, gives 1", "9, gives 9"})
  void theFilesLengthOverrulesItsRecordCount(String stated, String warning) throws IOException {
    Opened file = open(EdfFile.bdf().cz(1, -2, 3, 4).with(f -> f.statedRecords = stated));
    assertThat(file.warns(warning).uv().get(0)).containsExactly(1, -2, 3, 4);
  }

  @Test
  void partOfARecordIsLeftOut() throws IOException {
    EdfFile file = EdfFile.edf().cz(1, 2, 3, 4);
    assertThat(resized(file, -1).warns("holds 1").uv().get(0)).containsExactly(1, 2);
    assertThat(resized(file, 3).warns("3 bytes").uv().get(0)).containsExactly(1, 2, 3, 4);
  }

  @Test
  void paddingAfterStampedRecordsIsNotData() throws IOException {
    Opened file = resized(EdfFile.edf().cz(1, 2, 3, 4).plus("EDF+D", "+0||", "+5||"), 1000);
    assertThat(file.warns("1000 bytes").uv().get(0)).containsExactly(1, 2, 3, 4);
    assertThat(file.gaps()).containsExactly(new Gap(1, 5));
  }

  @Test
  void aFileCutAnywhereInItsFirstRecordIsRefusedWithACause() throws IOException {
    byte[] whole = EdfFile.edf().cz(1, 2).plus("EDF+C", "+0||").bytes();
    for (int length = 8; length < whole.length; length += 13) {
      Path cut = write(Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> Opened.of(cut))
          .isInstanceOf(BadRecordingException.class)
          .hasMessageContaining("cut short");
    }
  }

  @Test
  void aWrongHeaderSizeIsMendedOnlyWhereTheLengthSettlesIt() throws IOException {
    Opened file = open(EdfFile.edf().cz(1, 2).with(f -> f.statedBytes = "256"));
    assertThat(file.warns("header's size").uv().get(0)).containsExactly(1, 2);
    refused(EdfFile.edf().cz(1, 2, 3, 4).with(f -> f.statedBytes = "516"), "header's size");
  }

  @Test
  void dummyChannelsAreLeftOut() throws IOException {
    Opened file =
        open(
            EdfFile.edf()
                .signal("-", "", "-1 1 0 0", 2, 9, 9)
                .cz(1, 2)
                .signal("Pz", "uV", "a b -1 1", 1, 0));
    assertThat(file.warns("\"-\", \"Pz\"").labels()).containsExactly("Cz");
    assertThat(file.uv().get(0)).containsExactly(1, 2);
  }

  @Test
  void aRecordNeedNotLastASecond() throws IOException {
    int[] codes = new int[2 * 1137];
    codes[1500] = 3;
    Opened file =
        open(
            EdfFile.edf()
                .signal("Cz", "uV", "-9 9 -9 9", 1137, codes)
                .signal("Trigger", "", "-9 9 -9 9", 1137, codes)
                .with(f -> f.seconds = "1.137"));
    assertThat(file.clean().channels().get(0).rateHz()).isEqualTo(1000);
    assertThat(file.events())
        .singleElement()
        .satisfies(e -> assertThat(e.seconds()).isCloseTo(1.5, within(1e-9)));
  }

  @Test
  void eachChannelKeepsItsOwnRate() throws IOException {
    int[] slow = IntStream.range(0, 60).toArray();
    Opened file =
        open(
            EdfFile.edf()
                .signal("Cz", "uV", "-99 99 -99 99", 3000, new int[6000])
                .signal("Temp", "DegC", "-99 99 -99 99", 30, slow)
                .with(f -> f.seconds = "30"));
    assertThat(file.clean().channels()).extracting(Channel::rateHz).containsExactly(100.0, 1.0);
    assertThat(file.uv().get(1)).containsExactly(Arrays.stream(slow).asDoubleStream().toArray());
  }

  @Test
  void aHypnogramGivesItsEvents() throws IOException {
    Opened file =
        open(
            EdfFile.edf()
                .plus("EDF+C", "+0||/+0~30630|Sleep stage W|/+30630~120|Sleep stage 1|")
                .with(f -> f.seconds = "0"));
    assertThat(file.warns("no signals").channels()).isEmpty();
    assertThat(file.events())
        .containsExactly(
            new Event(0, 30630, "Sleep stage W"), new Event(30630, 120, "Sleep stage 1"));
  }

  @Test
  void signalsWithNoRecordDurationAskForTheRate() throws IOException {
    Path file = write(EdfFile.edf().cz(1, 2).with(f -> f.seconds = "0").bytes());
    assertThatExceptionOfType(BadRecordingException.class)
        .isThrownBy(() -> Opened.of(file))
        .satisfies(e -> assertThat(e.question()).contains(Question.RATE));
    assertThat(Opened.of(file, ReadOptions.DEFAULT.withRate(250.0)).channels().get(0).rateHz())
        .isEqualTo(250);
  }

  @Test
  void gapsAndAFractionalStartPlaceEvents() throws IOException {
    Opened file =
        open(
            EdfFile.edf()
                .cz(1, 2, 3, 4)
                .signal("Trigger", "", "-9 9 -9 9", 2, 0, 7, 0, 7)
                .plus("EDF+D", "+0.25||/+0.5|a|", "+10.25||+10.5|late|"));
    assertThat(file.clean().gaps()).containsExactly(new Gap(1, 10));
    assertThat(file.events())
        .containsExactly(
            new Event(0.25, 0, "a"),
            new Event(0.5, 0, "7"),
            new Event(10.25, 0, "late"),
            new Event(10.5, 0, "7"));
    assertThat(file.start()).contains(LocalDateTime.parse("2021-03-02T04:05:06.25"));
  }

  @Test
  void breaksTooShortToSeeSinglyAddUpToAGap() throws IOException {
    Opened file = open(EdfFile.edf().cz(new int[6]).plus("EDF+D", "+0||", "+1.001||", "+2.002||"));
    assertThat(file.gaps())
        .singleElement()
        .satisfies(g -> assertThat(g.seconds()).isCloseTo(0.002, within(1e-9)));
  }

  @Test
  void gapsInAFileMarkedContinuousAreKept() throws IOException {
    Opened file = open(EdfFile.edf().cz(1, 2, 3, 4).plus("EDF+C", "+0||", "+3||"));
    assertThat(file.warns("says continuous").gaps()).containsExactly(new Gap(1, 3));
  }

  @Test
  void breaksThatCannotBePlacedAreRefused() {
    refused(EdfFile.edf().cz(1, 2, 3, 4).plus("EDF+D", "+5||", "+2||"), "out of order");
    refused(EdfFile.edf().cz(1, 2, 3, 4).with(f -> f.kind = "EDF+D"), "missing");
  }

  @Test
  void onsetsPrintedFromFloatsAreRead() throws IOException {
    Opened file =
        open(
            EdfFile.edf()
                .cz(1, 2, 3, 4)
                .plus("EDF+C", "+0||/+5e-05|a|", "+0.999999999999||/+8192.202311999999|b|"));
    assertThat(file.clean().gaps()).isEmpty();
    assertThat(file.events()).extracting(Event::seconds).containsExactly(5e-5, 8192.202312);
  }

  @Test
  void aDamagedAnnotationIsTold() throws IOException {
    Opened file = open(EdfFile.edf().cz(1, 2).plus("EDF+C", "+0||/oops|a|/+1e99|b|/+0.5|c|"));
    assertThat(file.warns("left out: 2").eventLabels()).containsExactly("c");
  }

  @Test
  void colonsInTheTimeAreRead() throws IOException {
    Opened file = open(EdfFile.edf().cz(1, 2).with(f -> f.time = "04:05:06"));
    assertThat(file.warns("dots").start()).contains(LocalDateTime.parse("2021-03-02T04:05:06"));
    assertThat(
            open(EdfFile.edf().cz(1, 2).with(f -> f.date = "31.02.21")).warns("unreadable").start())
        .isEmpty();
  }

  @Test
  void textMayBeLatin1OrUtf8() throws IOException {
    String utf8 = new String("Töne".getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    Opened file =
        open(
            EdfFile.edf()
                .signal("Schläfe", "µV", "-9 9 -9 9", 2, 1, 2)
                .plus("EDF+C", "+0||/+0|Töne|" + utf8 + "|")
                .with(f -> f.patient = "H-17 F 09-Mar-2024 Müller_Zoë"));
    assertThat(file.clean().labels()).containsExactly("Schläfe");
    assertThat(file.eventLabels()).containsExactly("Töne", "Töne");
    assertThat(file.identity())
        .isEqualTo(new Identity("Müller Zoë", "H-17", Optional.of(LocalDate.of(2024, 3, 9))));
    assertThat(file.identity().toString()).doesNotContain("Müller");
  }

  @ParameterizedTest
  @CsvSource({
    "X X X X, ''",
    "X X X, ''",
    "'', ''",
    "'X F X X,X', ''",
    "Ann Example, Ann Example",
    "X X X Ann_Example hand=1, Ann Example"
  })
  void aWithheldNameIsNoName(String field, String name) throws IOException {
    assertThat(open(EdfFile.edf().cz(1, 2).with(f -> f.patient = field)).identity())
        .isEqualTo(new Identity(name, "", Optional.empty()));
  }

  @Test
  void edfPlusNeedsNeitherAnnotationsNorACapitalMonth() throws IOException {
    Opened file =
        open(
            EdfFile.edf()
                .cz(1, 2)
                .with(f -> f.kind = "EDF+C")
                .with(f -> f.recording = "Startdate 02-Mar-1921 X X X"));
    assertThat(file.warns("promises annotations").uv().get(0)).containsExactly(1, 2);
    assertThat(file.start()).contains(LocalDateTime.parse("1921-03-02T04:05:06"));
  }

  @ParameterizedTest
  @CsvSource({
    "uV, 1, MICROVOLTS",
    "µV, 1, MICROVOLTS",
    "mV, 1000, MICROVOLTS",
    "V, 1e6, MICROVOLTS",
    "nV, 1e-3, MICROVOLTS",
    "degC, 1, OTHER",
    "%, 1, OTHER"
  })
  void scalesAnInvertedRangeByItsUnitWhateverIsAnswered(
      String unit, double factor, Channel.Scale scale) throws IOException {
    Path path = write(EdfFile.edf().signal("Cz", unit, "2 -2 -100 100", 2, 50, -100).bytes());
    Opened file = Opened.of(path, ReadOptions.DEFAULT.withUnit(VoltageUnit.MILLIVOLTS));
    assertThat(file.clean().uv().get(0)).containsExactly(-factor, 2 * factor);
    assertThat(file.channels())
        .containsExactly(new Channel("Cz", 2, -2 * factor, 2 * factor, scale));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "counts", "a.u.", "n/a"})
  void anUnknownUnitAsks(String unit) throws IOException {
    Path path = write(EdfFile.edf().signal("Cz", unit, "-9 9 -9 9", 2, 1, 2).bytes());
    assertThat(Opened.of(path).warns("No known unit").question()).contains(Question.UNIT);
    Opened answered = Opened.of(path, ReadOptions.DEFAULT.withUnit(VoltageUnit.MILLIVOLTS));
    assertThat(answered.clean().question()).isEmpty();
    assertThat(answered.uv().get(0)).containsExactly(1000, 2000);
  }

  @Test
  void aRangeThatTheSamplesPassIsNoRail() throws IOException {
    Opened file = open(EdfFile.edf().cz(1, 5000)).warns("pass the range");
    assertThat(file.uv().get(0)).containsExactly(1, 5000);
    assertThat(file.channels().get(0).maxUv()).isEqualTo(32767);
  }

  @Test
  void statusHasSixteenBitsOfTriggers() throws IOException {
    int[] status = {0x100000, 0x108001, 0x118001, 0x900000, 0x90FF02, 0x110000};
    Opened file = open(EdfFile.bdf().cz(1, 2).signal("Status", "Boolean", BITS_24, 6, status));
    assertThat(file.clean().eventLabels()).containsExactly("32769", "65282");
    assertThat(file.labels()).containsExactly("Cz");
  }

  @Test
  void bareCodesUnderAWrongRangeAreNotScaled() throws IOException {
    EdfFile bdf =
        EdfFile.bdf()
            .cz(1, 2)
            .signal("Status", "uV", "-187470 187470 -8388608 8388607", 4, 0, 1, 0, 4);
    EdfFile edf =
        EdfFile.edf().cz(1, 2).signal("Status", "uV", "-3200 3200 -32768 32767", 4, 0, 1, 0, 4);
    assertThat(open(bdf).eventLabels()).containsExactly("1", "4");
    assertThat(open(edf).eventLabels()).containsExactly("1", "4");
  }

  @Test
  void codesScaledLikeASignalAreScaledBack() throws IOException {
    EdfFile edf =
        EdfFile.edf()
            .cz(1, 2)
            .signal("Trigger", "", "0 255 -32768 32767", 3, -32768, -32768 + 257 * 3, 32767);
    EdfFile bdf =
        EdfFile.bdf()
            .cz(1, 2)
            .signal(
                "Trigger",
                "",
                "0 255 -8388608 8388607",
                3,
                -8388608,
                -8388608 + 65793 * 3,
                8388607);
    assertThat(open(edf).eventLabels()).containsExactly("3", "255");
    assertThat(open(bdf).eventLabels()).containsExactly("3", "255");
  }

  @Test
  void anUpperByteOfOnesIsNoPartOfTheCode() throws IOException {
    Opened file =
        open(EdfFile.bdf().cz(1, 2).signal("Status", "", BITS_24, 3, 0xFF00, 65482, 0xFF00));
    assertThat(file.warns("upper byte").eventLabels()).containsExactly("202");
  }

  @Test
  void aWaveformNamedTriggerIsASignal() throws IOException {
    int[] noise = new Random(1).ints(3000, -99, 99).toArray();
    Opened file =
        open(EdfFile.edf().cz(1, 2).signal("Trigger", "uV", "-99 99 -99 99", 3000, noise));
    assertThat(file.warns("waveform").labels()).containsExactly("Cz", "Trigger");
    assertThat(file.events()).isEmpty();
  }

  @Test
  void aWholeRecordingInOneRecordComesInSmallBlocks() throws IOException {
    int[] ramp = IntStream.range(0, 150_000).map(i -> i % 999).toArray();
    Path path =
        write(EdfFile.edf().signal("Cz", "uV", "-999 999 -999 999", ramp.length, ramp).bytes());
    try (Recording recording = Recordings.open(path, ReadOptions.DEFAULT)) {
      recording.read(List.of(0), (uv, count) -> assertThat(uv[0].length).isLessThan(10_000));
      assertThat(
              Arrays.mismatch(
                  Samples.of(recording, 0), Arrays.stream(ramp).asDoubleStream().toArray()))
          .isEqualTo(-1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "252, 9999, '4,096 channels'",
    "244, 1e-9, samples a second",
    "696, 99999999, bytes of annotations"
  })
  void aHeaderPastALimitIsRefused(int at, String value, String limit) throws IOException {
    byte[] bytes = EdfFile.edf().cz(1, 2).plus("EDF+C", "+0||").bytes();
    System.arraycopy(value.getBytes(StandardCharsets.US_ASCII), 0, bytes, at, value.length());
    assertThatThrownBy(() -> Opened.of(write(bytes)))
        .isInstanceOf(BadRecordingException.class)
        .hasMessageContaining(limit);
  }

  @Test
  void tooManyEventsAreRefused() {
    int[] pulses =
        IntStream.range(0, 5 * (Limit.EVENTS.most() + 9)).map(i -> i % 5 == 1 ? 1 : 0).toArray();
    assertThatThrownBy(
            () ->
                new EdfTriggers(new EdfSignal("Status", "", 0, 1, 0, 1, 1, 0, 3), 1)
                    .scan(pulses, pulses.length))
        .hasMessageContaining("1,000,000 events");
  }
}
