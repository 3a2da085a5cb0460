package org.hearken.app.ui.patients;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.hearken.app.ui.common.Background;
import org.hearken.app.ui.common.Dates;
import org.hearken.app.ui.common.MessageProperty;
import org.hearken.patients.Age;
import org.hearken.patients.ConflictException;
import org.hearken.patients.HearingDevice;
import org.hearken.patients.Patient;
import org.hearken.patients.Records;
import org.hearken.patients.Sex;
import org.hearken.stimulus.text.Messages;
import org.hearken.stimulus.text.TypedNumber;
import org.jspecify.annotations.Nullable;

/** A patient's details while they are typed. A refusal keeps all that was entered. */
final class PatientFormViewModel {
  private static final int OLDEST_YEARS = 120;

  final StringProperty familyName = new SimpleStringProperty("");
  final StringProperty givenName = new SimpleStringProperty("");
  final StringProperty recordNumber = new SimpleStringProperty("");
  final StringProperty birthDate = new SimpleStringProperty("");
  final StringProperty gestationWeeks = new SimpleStringProperty("");
  final ObjectProperty<Sex> sex = new SimpleObjectProperty<>(Sex.UNKNOWN);
  final ObjectProperty<HearingDevice> rightDevice = new SimpleObjectProperty<>(HearingDevice.NONE);
  final ObjectProperty<HearingDevice> leftDevice = new SimpleObjectProperty<>(HearingDevice.NONE);
  final StringProperty notes = new SimpleStringProperty("");

  final StringProperty familyNameProblem = new SimpleStringProperty("");
  final StringProperty recordNumberProblem = new SimpleStringProperty("");
  final StringProperty birthDateProblem = new SimpleStringProperty("");
  final StringProperty gestationProblem = new SimpleStringProperty("");
  final StringProperty birthDateInWords = new SimpleStringProperty("");
  final MessageProperty message = new MessageProperty();
  final BooleanProperty saving = new SimpleBooleanProperty();

  /** Whether the operator has been told of a likely duplicate of what is typed now. */
  final BooleanProperty warned = new SimpleBooleanProperty();

  private final Records records;
  private final Background background;
  private final BirthDateFormat dates;
  private final LocalDate today;
  private @Nullable Patient edited;

  PatientFormViewModel(Records records, Background background, Locale locale, LocalDate today) {
    this.records = records;
    this.background = background;
    this.dates = new BirthDateFormat(locale);
    this.today = today;
    Stream.of(familyName, givenName, birthDate)
        .forEach(field -> field.subscribe(this::forgetWarning));
    familyName.addListener((unused, old, now) -> familyNameProblem.set(""));
    recordNumber.addListener((unused, old, now) -> recordNumberProblem.set(""));
    gestationWeeks.addListener((unused, old, now) -> gestationProblem.set(""));
    birthDate.addListener(
        (unused, old, now) -> {
          birthDateProblem.set("");
          birthDateInWords.set(dates.parse(now).map(this::inWords).orElse(""));
        });
  }

  void edit(Patient patient) {
    edited = patient;
    familyName.set(patient.familyName());
    givenName.set(patient.givenName());
    recordNumber.set(patient.recordNumber());
    birthDate.set(dates.format(patient.birthDate()));
    gestationWeeks.set(Objects.toString(patient.gestationWeeks(), ""));
    sex.set(patient.sex());
    rightDevice.set(patient.rightDevice());
    leftDevice.set(patient.leftDevice());
    notes.set(patient.notes());
  }

  boolean isNew() {
    return edited == null;
  }

  String datePrompt() {
    return Messages.of("date." + dates.order());
  }

  void save(Consumer<Patient> saved) {
    Optional<LocalDate> birth = dates.parse(birthDate.get());
    familyNameProblem.set(familyName.get().isBlank() ? Messages.of("needFamilyName") : "");
    recordNumberProblem.set(recordNumber.get().isBlank() ? Messages.of("needRecordNumber") : "");
    birthDateProblem.set(
        birth.map(this::problemWith).orElseGet(() -> Messages.of("needDate", datePrompt())));
    Optional<Integer> weeks =
        TypedNumber.whole(gestationWeeks.get(), Patient.FEWEST_WEEKS, Patient.MOST_WEEKS);
    gestationProblem.set(
        weeks.isPresent() || gestationWeeks.get().isBlank()
            ? ""
            : Messages.of("needGestation", Patient.FEWEST_WEEKS, Patient.MOST_WEEKS));
    if (saving.get()
        || Stream.of(familyNameProblem, recordNumberProblem, birthDateProblem, gestationProblem)
            .anyMatch(problem -> !problem.get().isEmpty())) {
      return;
    }
    Patient patient =
        new Patient(
            edited == null ? UUID.randomUUID() : edited.id(),
            recordNumber.get().strip(),
            familyName.get().strip(),
            givenName.get().strip(),
            birth.orElseThrow(),
            sex.get(),
            rightDevice.get(),
            leftDevice.get(),
            notes.get().strip(),
            weeks.orElse(null));
    saving.set(true);
    if (warned.get()) {
      store(patient, saved);
      return;
    }
    background.call(
        () -> newDuplicates(patient),
        likely -> {
          if (likely.isEmpty()) {
            store(patient, saved);
          } else {
            warn(likely);
          }
        },
        why -> {
          saving.set(false);
          message.error(why);
        });
  }

  /** An edit that leaves the name and birth date alone is not questioned again. */
  private List<Patient> newDuplicates(Patient patient) {
    boolean same =
        records
            .patient(patient.id())
            .filter(
                was ->
                    was.displayName().equals(patient.displayName())
                        && was.birthDate().equals(patient.birthDate()))
            .isPresent();
    return same ? List.of() : records.filing().likelyDuplicates(patient);
  }

  private void warn(List<Patient> likely) {
    String names =
        likely.stream()
            .limit(3)
            .map(
                other ->
                    Messages.of(
                        "duplicate",
                        other.displayName(),
                        other.recordNumber(),
                        Dates.date(other.birthDate())))
            .collect(Collectors.joining("\n"));
    saving.set(false);
    warned.set(true);
    message.warning(Messages.of("likelyDuplicate", names));
  }

  private void forgetWarning() {
    if (warned.get()) {
      warned.set(false);
      message.clear();
    }
  }

  private void store(Patient patient, Consumer<Patient> saved) {
    Patient before = edited;
    background.call(
        () -> write(before, patient),
        conflict -> conflict.ifPresentOrElse(this::takeIn, () -> saved.accept(patient)),
        why -> {
          saving.set(false);
          message.error(why);
        });
  }

  private Optional<Conflict> write(@Nullable Patient before, Patient patient) {
    if (before == null) {
      records.add(patient);
      return Optional.empty();
    }
    try {
      records.update(before, patient);
      return Optional.empty();
    } catch (ConflictException e) {
      return Optional.of(
          new Conflict(before, patient, records.patient(patient.id()).orElseThrow(() -> e)));
    }
  }

  private void takeIn(Conflict conflict) {
    edit(conflict.combined());
    edited = conflict.theirs();
    saving.set(false);
    message.warning(conflict.message());
  }

  private String inWords(LocalDate birth) {
    String problem = problemWith(birth);
    return problem.isEmpty()
        ? Messages.of("dateRead", dates.inWords(birth), Age.of(birth, today).text())
        : problem;
  }

  private String problemWith(LocalDate birth) {
    if (birth.isAfter(today)) {
      return Messages.of("futureDate", dates.inWords(birth));
    }
    return birth.isBefore(today.minusYears(OLDEST_YEARS))
        ? Messages.of("ancientDate", OLDEST_YEARS)
        : "";
  }
}
