package org.hearken.app.importing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.acquisition.files.Recording;
import org.hearken.acquisition.formats.Recordings;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.Grounds;
import org.hearken.analysis.RunResult;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.offline.Montage;
import org.hearken.app.offline.Transcription;
import org.hearken.app.recording.Reanalysis;
import org.hearken.app.recording.RecordedRun;
import org.hearken.app.recording.RunHeader;
import org.hearken.app.session.Labels;
import org.hearken.patients.Origin;
import org.hearken.patients.Patient;
import org.hearken.patients.RecordingFile;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.RunReview;
import org.hearken.patients.Session;
import org.hearken.patients.Setup;
import org.hearken.patients.disk.Sha256;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.text.Messages;

/**
 * Makes a session of a file. The results come from the copy, never from the original, so analysing
 * the stored recording again gives them exactly.
 */
public record SessionImport(Patient patient, SourceFile source, Mapping mapping) {
  /** The runs that an import gives, and what was odd. */
  public record Outcome(List<Run> runs, List<String> warnings) {}

  /** Just what {@link #save} would store. Nothing is kept. */
  public Outcome preview() throws IOException {
    Path folder = Files.createTempDirectory("hearken");
    Path draft = folder.resolve("preview.bdf");
    try {
      return copyTo(draft);
    } finally {
      Files.deleteIfExists(draft);
      Files.delete(folder);
    }
  }

  /** Stores the session with its recording, or nothing. */
  public UUID save(Records records) throws IOException {
    Path file = records.recordingsFolder().resolve(UUID.randomUUID() + ".bdf");
    try {
      Outcome outcome = copyTo(file);
      Origin origin =
          new Origin(
              Instant.now(),
              records.operator().name(),
              electrodes(),
              mapping.latencyMs(),
              outcome.warnings().stream().map(this::withoutFileText).toList());
      Setup setup =
          new Setup(
              Messages.of("protocol." + mapping.age()),
              "{}",
              Messages.of("device"),
              "",
              source.softwareTimed() ? Setup.SOFTWARE_TIMED_PROFILE : "{}",
              List.of(),
              source.simulated(),
              origin);
      Session session = new Session(UUID.randomUUID(), patient.id(), startedAt(), setup, "");
      records.addImported(session, outcome.runs());
      return session.id();
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(file);
      throw e;
    }
  }

  private Outcome copyTo(Path file) throws IOException {
    check();
    Map<String, Stimulus> stimuli = new LinkedHashMap<>();
    List<Transcription.Part> parts = new ArrayList<>();
    for (Stimulus stimulus : mapping.stimuli().values().stream().distinct().toList()) {
      String label = Labels.of(stimulus);
      for (int repeat = 2; stimuli.putIfAbsent(label, stimulus) != null; repeat++) {
        label = Labels.of(stimulus) + " #" + repeat;
      }
      parts.add(part(label, stimulus));
    }
    List<String> warnings;
    try (Recording original = Recordings.open(source.path(), source.reading())) {
      if (!original.identity().equals(source.identity())
          || !original.channels().equals(source.channels())) {
        throw new BadRecordingException(Messages.of("changed"));
      }
      warnings =
          new Transcription(original, mapping.montage())
              .write(file, mapping.start(), parts, mapping.latencyMs());
    }
    RecordingFile stored = new RecordingFile(String.valueOf(file.getFileName()), Sha256.of(file));
    try (Recording copy = Recordings.open(file, ReadOptions.DEFAULT)) {
      return new Outcome(
          RecordedRun.of(copy, Reanalysis.AS_RECORDED).stream()
              .map(
                  run ->
                      run(run, Objects.requireNonNull(stimuli.get(run.header().label())), stored))
              .toList(),
          warnings);
    }
  }

  private void check() throws BadRecordingException {
    LocalDate day = mapping.start().toLocalDate();
    if (mapping.montage().active().isEmpty() || mapping.stimuli().isEmpty()) {
      throw new BadRecordingException(Messages.of("unmapped"));
    }
    if (day.isBefore(patient.birthDate())) {
      throw new BadRecordingException(Messages.of("beforeBirth"));
    }
    if (day.isAfter(LocalDate.now(ZoneId.systemDefault()))) {
      throw new BadRecordingException(Messages.of("future"));
    }
    if (mapping.age() != AgeGroup.INFANT && Clinic.ageGroup(patient, day) == AgeGroup.INFANT) {
      throw new BadRecordingException(Messages.of("infant"));
    }
  }

  private Transcription.Part part(String label, Stimulus stimulus) {
    return new Transcription.Part(
        new RunHeader(
            label,
            AnalysisSettings.standard(mapping.age()),
            RunResult.ANALYSIS_VERSION,
            source.simulated()),
        mapping.stimuli().keySet().stream()
            .filter(event -> stimulus.equals(mapping.stimuli().get(event)))
            .collect(Collectors.toSet()),
        patient.hasImplant() ? Grounds.IMPLANT : null);
  }

  private Run run(RecordedRun run, Stimulus stimulus, RecordingFile stored) {
    return new Run(
        UUID.randomUUID(),
        startedAt(),
        stimulus,
        false,
        false,
        mapping.state(),
        run.header().settings(),
        run.header().analysisVersion(),
        run.result(),
        stored,
        RunReview.NONE);
  }

  private Instant startedAt() {
    return mapping.start().atZone(ZoneId.systemDefault()).toInstant();
  }

  private String electrodes() {
    Montage montage = mapping.montage();
    String text =
        montage.reference().isEmpty()
            ? Messages.of("active", labels(montage.active()))
            : Messages.of("referenced", labels(montage.active()), labels(montage.reference()));
    return montage.invert() ? Messages.of("inverted", text) : text;
  }

  private String labels(List<Integer> places) {
    return places.stream()
        .map(place -> source.channels().get(place).label())
        .collect(Collectors.joining(", "));
  }

  /** A warning may quote an annotation or a file's name, and either may name somebody. */
  private String withoutFileText(String warning) {
    return Pattern.compile("\"([^\"]*)\"")
        .matcher(warning)
        .replaceAll(
            quote ->
                source.channels().stream()
                        .anyMatch(channel -> channel.label().equals(quote.group(1)))
                    ? "$0"
                    : "\"…\"");
  }
}
