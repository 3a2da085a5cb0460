package org.hearken.app.exchange;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.app.exchange.SignalExport.Format;
import org.hearken.app.recording.MadeUpRecordings;
import org.hearken.app.recording.MadeUpRecordings.Made;
import org.hearken.app.recording.Reanalysis;
import org.hearken.app.recording.RecordedRun;
import org.hearken.patients.Action;
import org.hearken.patients.AuditEntry;
import org.hearken.patients.AuditFilter;
import org.hearken.patients.Records;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.backup.Progress;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignalExportTest {
  private static final String RUN = "sub-01/eeg/sub-01_task-caep_run-0";

  /**
   * For each file: its rate, every count, its stimuli's samples, and whether the sidecars agree.
   */
  private static final String MNE =
      """
      import csv, json, os, sys, mne, numpy as np
      for path in sys.argv[2:]:
          raw = mne.io.read_raw_bdf(path, verbose='error')
          counts = raw.get_data('Cz')[0] * 1e6 / (400 / 32768)
          assert np.abs(counts - counts.round()).max() < 1e-6
          events, ids = mne.events_from_annotations(raw, regexp='right', verbose='error')
          print(raw.info['sfreq'], raw.info['meas_date'].date())
          print(counts.round().astype(int).tolist())
          print(events[:, 0].tolist())
          if path.endswith('_eeg.bdf'):
              table = lambda end: list(csv.DictReader(open(path[:-7] + end, encoding='utf-8'), delimiter='\\t'))
              rows = table('events.tsv')
              assert [[int(r['sample']), 0, ids[r['trial_type']]] for r in rows[:-1]] == events.tolist()
              assert [round(float(r['onset']) * raw.info['sfreq']) for r in rows[:-1]] == events[:, 0].tolist()
              assert (rows[-1]['trial_type'], rows[-1]['duration']) == ('BAD_gap', '0.5')
              assert [r['name'] for r in table('channels.tsv')] == raw.ch_names
              assert json.load(open(path[:-3] + 'json'))['SamplingFrequency'] == raw.info['sfreq']
      table = np.loadtxt(sys.argv[1], delimiter=',', skiprows=1, encoding='utf-8-sig', comments=None)
      info = mne.create_info(table.shape[1] - 1, 1000, 'eeg')
      evoked = mne.EvokedArray(table[:, 1:].T * 1e-6, info, tmin=table[0, 0] / 1000)
      print(evoked.data[0, evoked.time_as_index(0.18, use_rounding=True)[0]] * 1e6)
      """;

  @TempDir Path folder;
  @TempDir Path out;
  private Records records;
  private Made unit;
  private Made imported;
  private SessionRecord session;

  @BeforeEach
  void record() throws IOException {
    records = Records.open(folder);
    unit = MadeUpRecordings.record(records, 16000, 2, 10);
    imported = MadeUpRecordings.record(records, 256, 3, 10, 0);
    session = MadeUpRecordings.store(records, unit, imported);
  }

  @AfterEach
  void close() {
    records.close();
  }

  @Test
  void mneReadsTheSameMicrovoltsAndEvents() throws IOException {
    assumeTrue(System.getenv("HEARKEN_TEST_DATA") != null, "HEARKEN_TEST_DATA is unset: no MNE");
    export(Format.AVERAGES, "averages.csv");
    export(Format.BDF, "eeg");
    export(Format.BIDS, "bids");
    Process python =
        new ProcessBuilder(
                "/usr/bin/python3",
                "-c",
                MNE,
                "averages.csv",
                "eeg/recording-01.bdf",
                "eeg/recording-02.bdf",
                "bids/" + RUN + "1_eeg.bdf",
                "bids/" + RUN + "2_eeg.bdf")
            .directory(out.toFile())
            .redirectErrorStream(true)
            .start();
    List<String> lines =
        new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines().toList();

    assertThat(lines.stream().filter(line -> !line.startsWith("[")))
        .startsWith(
            "16000.0 2024-05-17", "256.0 2024-05-17", "16000.0 1985-01-01", "256.0 1985-01-01")
        .hasSize(5);
    for (int i = 0; i < 4; i++) {
      Made made = i % 2 == 0 ? unit : imported;
      // The last data record may be padded.
      assertThat(lines.get(3 * i + 1).startsWith(made.counts().toString().replace("]", "")))
          .as("samples of file %s", i)
          .isTrue();
      assertThat(lines.get(3 * i + 2)).isEqualTo(made.onsets().toString());
    }
    assertThat(Double.parseDouble(lines.get(12)))
        .isCloseTo(unit.runs().get(0).result().average().uv().get(380), within(1e-4));
    assertThat(Files.readAllLines(out.resolve("averages.csv")).get(0))
        .contains("time_ms,SIMULATED run 1: right 1000 Hz 60 dB HL (uV),SIMULATED run 2");
    assertThat(exports()).hasSize(3);
  }

  @Test
  void theDataSetHasTheLayoutOfBidsAndNoIdentity() throws IOException {
    records.setComment(session.session().id(), "Zebedee slept");
    export(Format.BIDS, "bids");

    List<String> expected =
        new ArrayList<>(
            List.of(
                "README",
                "dataset_description.json",
                "participants.tsv",
                "participants.json",
                "task-caep_events.json"));
    for (String end : List.of("_eeg.bdf", "_eeg.json", "_channels.tsv", "_events.tsv")) {
      expected.addAll(List.of(RUN + 1 + end, RUN + 2 + end));
    }
    Path root = out.resolve("bids");
    try (Stream<Path> all = Files.walk(root)) {
      assertThat(all.filter(Files::isRegularFile))
          .containsExactlyInAnyOrderElementsOf(expected.stream().map(root::resolve).toList());
    }
    for (String name : expected) {
      assertThat(Files.readString(root.resolve(name), StandardCharsets.ISO_8859_1))
          .as(name)
          .doesNotContain(
              "Zebedee",
              "Example",
              "778899",
              "1970",
              "MAY-2024",
              "17.05.24",
              "14.35.06",
              session.day().toString(),
              session.patient().id().toString(),
              session.session().id().toString());
    }
    assertThat(root.resolve("dataset_description.json")).content().contains("SIMULATED");
    try (Recording copy = Recordings.open(root.resolve(RUN + "2_eeg.bdf"), ReadOptions.DEFAULT)) {
      assertThat(copy.warnings()).isEmpty();
      assertThat(RecordedRun.of(copy, Reanalysis.AS_RECORDED).get(1).result())
          .isEqualTo(imported.runs().get(0).result());
    }
  }

  @Test
  void aSpoiltRecordingIsLeftOutAndNamed() throws IOException {
    Files.write(unit.file(), new byte[1], StandardOpenOption.APPEND);
    assertThat(export(Format.BIDS, "bids"))
        .containsExactly("Recording 1 (1 run) no longer matches its checksum.");
    assertThat(out.resolve("bids/" + RUN + "1_eeg.bdf")).doesNotExist();
    assertThat(out.resolve("bids/" + RUN + "2_eeg.bdf")).exists();
    assertThat(out.resolve("bids/README"))
        .content(StandardCharsets.UTF_8)
        .contains("Left out: Recording 1");

    Files.delete(imported.file());
    assertThatThrownBy(() -> export(Format.BDF, "eeg")).hasMessageContaining("None of the session");
    assertThat(export(Format.AVERAGES, "averages.csv")).isEmpty();
  }

  @Test
  void aCancelledOrRefusedExportLeavesNothing() throws IOException {
    Progress cancelling =
        fraction -> {
          if (fraction > 0.5) {
            throw new CancellationException();
          }
        };
    for (Format format : Format.values()) {
      assertThatThrownBy(
              () ->
                  new SignalExport(records)
                      .write(session.session().id(), format, out.resolve("x"), cancelling))
          .isInstanceOf(CancellationException.class);
    }
    assertThatThrownBy(() -> export(Format.BDF, "no/such")).hasMessageContaining("folder exists");
    assertThat(out).isEmptyDirectory();
    Files.createDirectory(out.resolve("theirs"));
    assertThatThrownBy(() -> export(Format.BIDS, "theirs")).hasMessageContaining("is taken");
    assertThat(exports()).isEmpty();
  }

  private List<String> export(Format format, String name) throws IOException {
    return new SignalExport(records)
        .write(session.session().id(), format, out.resolve(name), Progress.NONE);
  }

  private List<AuditEntry> exports() {
    return records.audit().entries(AuditFilter.action(Action.EXPORTED), 9);
  }
}
