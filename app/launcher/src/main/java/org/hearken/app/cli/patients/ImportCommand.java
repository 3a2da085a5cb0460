package org.hearken.app.cli.patients;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.hearken.app.cli.terminal.BadInputException;
import org.hearken.app.cli.terminal.Failure;
import org.hearken.app.cli.terminal.Output;
import org.hearken.app.cli.terminal.Password;
import org.hearken.app.clinic.Clinic;
import org.hearken.app.exchange.DateOrder;
import org.hearken.app.exchange.ImportPlan;
import org.hearken.app.exchange.ListException;
import org.hearken.app.exchange.PatientList;
import org.hearken.app.exchange.Reading;
import org.hearken.patients.DataFolders;
import org.hearken.patients.Records;
import org.hearken.patients.RecordsException;
import org.hearken.patients.access.Access;
import org.hearken.patients.access.AccessException;
import org.hearken.patients.access.KeyRing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hearken patients import}. */
@Command(
    name = "import",
    sortOptions = false,
    description = "Adds the patients of a list to the clinic, in one step.",
    footer = "%nThe password is asked for at the terminal, or read from standard input.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ImportCommand implements Callable<Integer> {
  private static final int SPELLINGS_SHOWN = 6;

  @Parameters(paramLabel = "FILE.csv", description = "The list.")
  Path file;

  @Option(names = "--dry-run", description = "Only read the list. Needs no clinic or password.")
  boolean dryRun;

  @Option(names = "--day-first", description = "01/02/2024 is 1 February.")
  boolean dayFirst;

  @Option(names = "--month-first", description = "01/02/2024 is 2 January.")
  boolean monthFirst;

  @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1251.")
  @Nullable Charset encoding;

  @Option(names = "--skip-duplicates", description = "Leave out likely duplicates.")
  boolean skipDuplicates;

  @Option(names = "--data", paramLabel = "DIR", description = "The clinic's data folder.")
  @Nullable Path data;

  @Option(names = "--operator", paramLabel = "NAME", description = "Who signs in.")
  @Nullable String operator;

  @Mixin final Output output = new Output();

  @Override
  public Integer call() throws IOException {
    Reading.Rows list = read();
    ImportJson result = ImportJson.of(dryRun ? plan(list, null) : addToClinic(list));
    output.json(result);
    if (!output.wantsJson()) {
      print(result);
    }
    result.warnings().forEach(output::progress);
    output.line(
        (dryRun ? "Would add " : "Added ")
            + result.added().size()
            + ", skipped "
            + result.skipped().size()
            + (dryRun ? ". The clinic was not opened, so some may be there already." : "."));
    return 0;
  }

  private void print(ImportJson result) {
    for (ImportJson.Added one : result.added()) {
      output.line(
          String.join(
              "\t", one.recordNumber(), one.familyName(), one.givenName(), one.birthDate()));
    }
    result
        .skipped()
        .forEach(row -> output.line("Skipped line " + row.line() + ": " + row.reason()));
  }

  private Reading.Rows read() {
    if (dayFirst && monthFirst) {
      throw new BadInputException("give --day-first or --month-first, not both");
    }
    DateOrder order = dayFirst ? DateOrder.DAY_FIRST : monthFirst ? DateOrder.MONTH_FIRST : null;
    Reading reading;
    try {
      reading = PatientList.read(file, encoding, order, LocalDate.now(ZoneId.systemDefault()));
    } catch (ListException e) {
      throw new BadInputException(file + ": " + e.getMessage());
    }
    if (reading instanceof Reading.WhichDateOrder open) {
      throw new BadInputException(
          file
              + ": "
              + open.example()
              + " on line "
              + open.line()
              + " could be day-first or month-first, and no other date settles it:"
              + " give --day-first or --month-first");
    }
    if (reading instanceof Reading.WhichEncoding open) {
      throw new BadInputException(
          file
              + ": the encoding is not certain: save it as UTF-8, or give --encoding, such as "
              + open.spellings().stream()
                  .limit(SPELLINGS_SHOWN)
                  .map(one -> one.charset().name() + " (" + one.sample() + ")")
                  .collect(Collectors.joining(" or ")));
    }
    return (Reading.Rows) reading;
  }

  private ImportPlan plan(Reading.Rows list, @Nullable Records records) {
    ImportPlan plan = ImportPlan.of(list, records);
    return skipDuplicates ? plan.withoutLikelyDuplicates() : plan;
  }

  private ImportPlan addToClinic(Reading.Rows list) throws IOException {
    Path folder = data == null ? DataFolders.standard() : data;
    try (Clinic clinic = Clinic.open(folder, signIn(folder))) {
      ImportPlan plan = plan(list, clinic.records());
      clinic.records().addAll(plan.patients());
      return plan;
    } catch (AccessException | RecordsException e) {
      throw new BadInputException(folder + ": " + Failure.cause(e));
    }
  }

  private Access signIn(Path folder) throws IOException {
    Path keys = DataFolders.clinic(folder);
    if (!KeyRing.exists(keys)) {
      throw new BadInputException(
          folder + ": no clinic is set up here: open Hearken once, or give --data or --dry-run");
    }
    if (operator == null) {
      throw new BadInputException("give --operator NAME to import, or --dry-run to check the list");
    }
    char[] password = Password.of(operator, output);
    try {
      return KeyRing.open(keys).signIn(operator, password);
    } finally {
      Arrays.fill(password, '\0');
    }
  }
}
