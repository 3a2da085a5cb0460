package org.hearken.app.ui.importing;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.hearken.acquisition.files.BadRecordingException;
import org.hearken.acquisition.files.Identity;
import org.hearken.acquisition.files.Question;
import org.hearken.acquisition.files.ReadOptions;
import org.hearken.app.importing.SessionImport;
import org.hearken.app.importing.SourceFile;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Dates;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.app.ui.common.Notice;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** One file on its way to a patient. What can be imported is always what the preview shows. */
final class RecordingImportViewModel {
  final MappingViewModel mapping;
  final Answers answers;
  final ObservableList<Run> runs = FXCollections.observableArrayList();
  final MessageProperty message = new MessageProperty();
  final MessageProperty warnings = new MessageProperty();
  final MessageProperty identity = new MessageProperty();
  final BooleanProperty someoneElse = new SimpleBooleanProperty();
  final BooleanProperty confirmed = new SimpleBooleanProperty();
  final BooleanProperty busy = new SimpleBooleanProperty();
  final BooleanProperty saving = new SimpleBooleanProperty();
  final BooleanBinding importable =
      Bindings.isNotEmpty(runs).and(busy.not()).and(someoneElse.not().or(confirmed));

  private final Records records;
  private final Patient patient;
  private final Path file;
  private final Background background;
  private @Nullable SourceFile source;
  private @Nullable SessionImport previewed;
  private boolean stale;

  RecordingImportViewModel(Records records, Patient patient, Path file, Background background) {
    this.records = records;
    this.patient = patient;
    this.file = file;
    this.background = background;
    mapping = new MappingViewModel(patient);
    answers = new Answers(file);
    mapping.onChange(this::update);
    List.<ObservableValue<?>>of(answers.unit, answers.rateHz, answers.fullScaleUv)
        .forEach(answer -> answer.addListener((unused, old, now) -> update()));
    update();
  }

  void save(Consumer<UUID> saved) {
    SessionImport shown = previewed;
    if (shown != null && importable.get()) {
      saving.set(true);
      work(() -> shown.save(records), saved);
    }
  }

  /** One job at a time: changes made meanwhile are taken up together when it ends. */
  private void update() {
    runs.clear();
    stale = busy.get();
    if (stale) {
      return;
    }
    Optional<ReadOptions> options = answers.options();
    SourceFile read = source;
    message.clear();
    if (options.isEmpty()) {
      message.warning(Messages.of("askFullScale", ReadOptions.DEFAULT.fullScaleUv()));
    } else if (read == null || !read.reading().equals(options.get())) {
      work(() -> SourceFile.read(file, options.get()), this::opened);
    } else {
      mapping
          .mapping(next -> message.info(next))
          .ifPresent(whole -> preview(new SessionImport(patient, read, whole)));
    }
  }

  private void opened(SourceFile read) {
    source = read;
    stale = true;
    warn(read.warnings());
    Question.about(read.channels()).ifPresent(answers::ask);
    someoneElse.set(!read.mismatches(patient).isEmpty());
    identity.set(
        someoneElse.get()
            ? Notice.Message.warning(Messages.of("someoneElse", whom(read)))
            : Notice.Message.NONE);
    mapping.offer(read);
  }

  private static String whom(SourceFile read) {
    Identity named = read.identity();
    return Stream.of(
            named.name(),
            named.code().isBlank() ? "" : Messages.of("numbered", named.code()),
            named.birthDate().map(day -> Messages.of("born", Dates.date(day))).orElse(""))
        .filter(part -> !part.isBlank())
        .collect(Collectors.joining(", "));
  }

  private void preview(SessionImport next) {
    work(
        next::preview,
        outcome -> {
          previewed = next;
          warn(outcome.warnings());
          runs.setAll(outcome.runs());
        });
  }

  private void warn(List<String> lines) {
    warnings.warning(String.join("\n", lines));
  }

  private <T> void work(Callable<T> job, Consumer<T> done) {
    busy.set(true);
    background.<Runnable>call(
        () -> {
          try {
            T result = job.call();
            return () -> done.accept(result);
          } catch (IOException e) {
            // Kept out of the log: it may quote the file's name or text.
            return () -> refuse(e);
          }
        },
        this::finish,
        why -> finish(() -> message.error(Messages.of("failed", why))));
  }

  private void finish(Runnable show) {
    saving.set(false);
    show.run();
    busy.set(false);
    if (stale) {
      update();
    }
  }

  private void refuse(IOException cause) {
    Optional<Question> question =
        cause instanceof BadRecordingException bad ? bad.question() : Optional.empty();
    question.ifPresent(answers::ask);
    message.set(
        question
            .map(one -> Notice.Message.warning(Messages.of("ask." + one)))
            .orElseGet(
                () ->
                    Notice.Message.error(
                        Messages.of(
                            "failed",
                            cause instanceof AccessDeniedException
                                ? Messages.of("denied")
                                : Background.messageOf(cause)))));
  }
}
