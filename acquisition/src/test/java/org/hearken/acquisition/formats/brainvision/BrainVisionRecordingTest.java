package org.hearken.acquisition.formats.brainvision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.Channel;
import org.hearken.acquisition.files.Event;
import org.hearken.acquisition.files.Gap;
import org.hearken.acquisition.files.Question;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.formats.Opened;
import org.hearken.acquisition.formats.parsing.Limit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BrainVisionRecordingTest {
  @TempDir Path folder;

  private static BrainVisionSet set(String format, boolean vectorized) {
    return new BrainVisionSet(format, vectorized, new int[] {2, -4, 6}, new int[] {20, 40, -61});
  }

  private static BrainVisionSet plain() {
    return set("INT_16", false);
  }

  private Opened open(BrainVisionSet set) throws IOException {
    return Opened.of(set.write(folder, "a"));
  }

  private static void assertWhole(Opened file) {
    assertThat(file.uv()).containsExactly(new double[] {1, -2, 3}, new double[] {10, 20, -30.5});
    assertThat(file.events()).containsExactly(new Event(0.004, 0, "Stimulus/S  1"));
  }

  private void refused(BrainVisionSet set, String cause) {
    assertThatThrownBy(() -> open(set))
        .isInstanceOf(BadRecordingException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.vhdr", "a.eeg", "a.vmrk"})
  void opensFromAnyOfItsFiles(String name) throws IOException {
    plain().write(folder, "a");
    Opened file = Opened.of(folder.resolve(name)).clean();
    assertWhole(file);
    assertThat(file.channels().get(0)).isEqualTo(new Channel("E1", 250, -16383.5, 16383.5));
    assertThat(file.start()).contains(LocalDateTime.parse("2021-03-02T04:05:06.25"));
  }

  @ParameterizedTest
  @CsvSource({"ANSI, windows-1252", "UTF-8, windows-1252", "ANSI, UTF-8", "UTF-8, UTF-16"})
  void theBytesTellTheCodePage(String stated, String actual) throws IOException {
    BrainVisionSet set =
        plain().edit("UTF-8", stated).edit("E1", "Schläfe\\1 links").edit("\n", "\r\n");
    Path header = Files.writeString(set.write(folder, "a"), set.header, Charset.forName(actual));
    assertWhole(Opened.of(header).clean());
    assertThat(Opened.of(header).labels()).containsExactly("Schläfe, links", "E2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"0.5;1", "0.5,;1", ",mV;2000", "5e-7,V;1", "500,nV;1", "0,5,µV;1", "-0.5,uV;-1"})
  void scalesByResolutionAndUnit(String fields, double firstUv) throws IOException {
    assertThat(open(plain().edit("E1,,0.5,µV", "E1,," + fields)).clean().uv().get(0)[0])
        .isEqualTo(firstUv);
  }

  @Test
  void anUnknownUnitOrRateAsks() throws IOException {
    assertThat(open(plain().edit("µV", "counts")).question()).contains(Question.UNIT);
    Path header = plain().edit("SamplingInterval=4000", "").write(folder, "a");
    assertThatExceptionOfType(BadRecordingException.class)
        .isThrownBy(() -> Opened.of(header))
        .satisfies(e -> assertThat(e.question()).contains(Question.RATE));
    assertWhole(Opened.of(header, ReadOptions.DEFAULT.withRate(250.0)).warns("no sampling rate"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"b.vhdr", "b.eeg", "b.vmrk"})
  void aRenamedSetIsReadEvenBesideItsOriginal(String name) throws IOException {
    plain().write(folder, "b");
    assertWhole(Opened.of(folder.resolve(name)));
    new BrainVisionSet("INT_16", false, new int[9], new int[9]).write(folder, "a");
    Opened file = Opened.of(folder.resolve(name));
    assertWhole(file);
    assertThat(file.warnings()).hasSize(2).allMatch(warning -> warning.contains("shares its name"));
  }

  @Test
  void namesAreFoundInTheHeadersFolderWhateverTheirCaseOrPath() throws IOException {
    BrainVisionSet set = plain().edit("a.eeg", "C:\\Raw Files\\A.EEG").edit("a.vmrk", "../a.vmrk");
    Files.move(set.write(folder, "a"), folder.resolve("other.vhdr"));
    assertWhole(Opened.of(folder.resolve("other.vhdr")).clean());
    assertWhole(Opened.of(folder.resolve("a.eeg")).clean());
  }

  @Test
  void aMissingFileIsTold() throws IOException {
    Path header = plain().write(folder, "a");
    Files.delete(folder.resolve("a.vmrk"));
    assertThat(Opened.of(header).warns("no marker file").events()).isEmpty();
    Path alone = Files.move(folder.resolve("a.eeg"), folder.resolve("alone.eeg"));
    assertThatThrownBy(() -> Opened.of(header))
        .hasMessageContaining("\"a.eeg\" is not in its folder");
    assertThatThrownBy(() -> Opened.of(alone)).hasMessageContaining("no BrainVision header");
  }

  @Test
  void aVampFileHasAnUndeclaredChannel() throws IOException {
    BrainVisionSet set = plain();
    set.data =
        new BrainVisionSet(
                "INT_16", false, new int[] {2, -4, 6}, new int[] {20, 40, -61}, new int[] {9, 9, 9})
            .data;
    assertWhole(Opened.of(Files.move(set.write(folder, "a"), folder.resolve("a.ahdr"))).clean());
  }

  @Test
  void readsBigEndianUnsignedSamplesAfterAnOffset() throws IOException {
    BrainVisionSet set =
        set("UINT_16", false).set("UseBigEndianOrder=YES\nDataOffset=1\nTrailerSize=2");
    set.data = new byte[] {9, 0, 2, -128, 0, 0, 4, 0, 6, 9, 9};
    assertThat(open(set).clean().uv())
        .containsExactly(new double[] {1, 2}, new double[] {16384, 3});
  }

  @Test
  void textIsReadAsProgramsExportIt() throws IOException {
    assertWhole(
        open(set("ASCII", false)
                .edit("SkipLines=0", "SkipLines=1")
                .text("E1 E2\n2 20\n-4\t4e1\n 6 -61\n\n"))
            .clean());
    assertWhole(open(set("ASCII", false).text("2.0,20.0\n-4,40\n6,-61")).clean());
    assertWhole(open(set("ASCII", false).text("2,0 20,0\n-4,0 40,0\n6,0 -61,0\n")).clean());
    assertWhole(
        open(set("ASCII", true)
                .edit("Symbol=.", "Symbol=,")
                .edit("SkipColumns=0", "SkipColumns=1")
                .edit("E2", "EOG 2")
                .text("E1 2,0 -4,0 6,0\r\nEOG 2 20,0 40,0 -61,0\r\n"))
            .clean());
  }

  @Test
  void textThatDoesNotFitIsRefused() {
    refused(set("ASCII", false).text("1 2\n3\n5 6\n"), "row 2");
    refused(set("ASCII", false).text("1 2\n3 x\n5 6\n"), "\"x\"");
    refused(set("ASCII", true).text("1 2\n3 4\n5 6\n"), "more rows");
  }

  @Test
  void aCutFileIsReadAsFarAsItGoes() throws IOException {
    assertThat(open(plain().resize(-1)).warns("no whole sample").uv().get(1))
        .containsExactly(10, 20);
    assertThat(open(plain().set("DataPoints=3").resize(-4)).warns("holds 2").uv().get(1))
        .containsExactly(10, 20);
    assertThat(open(set("ASCII", false).resize(-8)).warns("cut short").uv().get(1))
        .containsExactly(10, 20);
    assertThat(open(set("ASCII", true).resize(-8)).warns("\"E2\"").uv())
        .containsExactly(new double[] {1, -2, 3});
    assertThat(open(set("INT_16", true).set("DataPoints=3").resize(-2)).warns("\"E2\"").uv())
        .containsExactly(new double[] {1, -2, 3});
  }

  @Test
  void vectorizedDataOfDoubtfulLengthIsRefused() {
    refused(set("INT_16", true).resize(-2), "where each channel begins");
    refused(set("INT_16", true).set("DataPoints=2"), "where each channel begins");
  }

  @Test
  void aNewSegmentIsAGapAndBadMarkersAreTold() throws IOException {
    BrainVisionSet set = plain();
    set.markers +=
        "Mk3=New Segment,,3,1,0,00000000000000000000\nMk4=Comment,a\\1b [c],1,2,0\nMk5=Stimulus,S  1,99,1,0\nMk6=Stimulus,S  1,2";
    Opened file = open(set);
    assertThat(file.gaps()).containsExactly(new Gap(0.008, 0.008));
    assertThat(file.events())
        .containsExactly(
            new Event(0, 0.008, "Comment/a,b [c]"), new Event(0.004, 0, "Stimulus/S  1"));
    assertThat(file.warnings())
        .containsExactly(
            "Damaged markers were left out: 1.",
            "Markers after the end of the data were left out: 1.");
  }

  @Test
  void aHeaderThatCannotBeFollowedIsRefused() {
    refused(plain().set("DataType=FREQUENCYDOMAIN"), "TIMEDOMAIN");
    refused(plain().edit("INT_16", "INT_12"), "BinaryFormat is \"INT_12\"");
    refused(plain().edit("DataOrientation=MULTIPLEXED", ""), "DataOrientation is missing");
    refused(plain().edit("Channels=2", "Channels=3"), "channel 3");
    refused(plain().edit("Channels=2", "Channels=2000000000"), "4,096 channels");
    refused(plain().set(";\n".repeat(Limit.HEADER_BYTES.most() / 2)), "bytes of header");
  }
}
