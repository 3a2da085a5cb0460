package org.hearken.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hearken.app.report.pdf.Pages;
import org.hearken.app.report.pdf.Style;
import org.hearken.app.report.pdf.Table;
import org.hearken.app.report.pdf.Table.Column;
import org.hearken.patients.DateStyle;
import org.hearken.patients.ImpedanceCheck;
import org.hearken.patients.Impedances;
import org.hearken.patients.OnsetTiming;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Setup;
import org.hearken.stimulus.Calibration;
import org.hearken.stimulus.LevelLimits;
import org.hearken.stimulus.text.Messages;

/** What a session was recorded with, and what its operator checked and confirmed. */
final class EquipmentSection {
  private EquipmentSection() {}

  static void print(Pages pages, DateStyle dates, SessionRecord record) {
    Setup setup = record.session().setup();
    Table facts = new Table(Style.BODY, List.of(Column.left("", 24), Column.left("", 76)));
    facts.addFacts(Messages.of("equipment.protocol"), setup.protocolName());
    facts.addFacts(
        Messages.of("equipment.device"),
        setup.simulated()
            ? setup.deviceName()
            : Messages.of("equipment.deviceAt", setup.deviceName(), setup.deviceUri()));
    facts.addFacts(Messages.of("equipment.timing"), Messages.of("OnsetTiming." + setup.timing()));
    if (setup.timing() == OnsetTiming.TRIGGER || setup.softwareTimed()) {
      facts.addFacts(Messages.of("equipment.volume"), Messages.of("equipment.oneVolume"));
    }
    for (Calibration calibration : calibrationsUsed(record)) {
      facts.addFacts(
          Wording.of(calibration.coupler().transducer()),
          calibration(dates, calibration)
              + (calibration.overAYearOld(record.day())
                  ? "\n" + Messages.of("equipment.old")
                  : ""));
    }
    facts.addFacts(Messages.of("equipment.electrodes"), Messages.of("equipment.montage"));
    if (record.impedanceChecks().isEmpty()) {
      facts.addFacts(Messages.of("equipment.impedance"), Messages.of("equipment.notMeasured"));
    }
    for (ImpedanceCheck check : record.impedanceChecks()) {
      facts.addFacts(
          Messages.of("equipment.impedanceAt", Figures.PRINT.when("time", check.at())),
          impedances(check));
    }
    String loudRuns = loudRuns(record.runs());
    if (!loudRuns.isEmpty()) {
      facts.addFacts(Messages.of("equipment.loud", LevelLimits.CONFIRM_ABOVE.value()), loudRuns);
    }
    if (!record.runs().isEmpty()) {
      facts.addFacts(
          Messages.of("equipment.analysis"),
          record.runs().stream()
              .map(run -> Integer.toString(run.analysisVersion()))
              .distinct()
              .collect(Collectors.joining(", ")));
    }
    pages.heading(Messages.of("equipment.title"), 110);
    facts.print(pages);
  }

  private static String calibration(DateStyle dates, Calibration calibration) {
    return Messages.of(
        calibration.measuredBy().isBlank() ? "equipment.calibrated" : "equipment.calibratedBy",
        Wording.of(calibration.coupler()),
        dates.date(calibration.date()),
        calibration.measuredBy());
  }

  private static String impedances(ImpedanceCheck check) {
    Impedances pair = check.impedances();
    String values =
        Messages.of(
            "equipment.impedances",
            electrode(pair.activeKOhm(), pair.activeVerdict()),
            electrode(pair.referenceKOhm(), pair.referenceVerdict()));
    return pair.anyPoor() && check.poorConfirmed()
        ? values + "\n" + Messages.of("equipment.poorConfirmed")
        : values;
  }

  private static String electrode(double kOhm, Impedances.Verdict verdict) {
    boolean open = kOhm >= Impedances.OPEN_KOHM;
    return Messages.of(
        open ? "equipment.open" : "equipment.kOhm",
        open ? Figures.PRINT.number(Impedances.OPEN_KOHM, 0) : Figures.PRINT.number(kOhm, 1),
        Wording.midSentence(verdict));
  }

  private static String loudRuns(List<Run> runs) {
    List<String> lines = new ArrayList<>();
    for (boolean confirmed : List.of(true, false)) {
      List<String> numbers =
          IntStream.range(0, runs.size())
              .filter(
                  i ->
                      LevelLimits.needsConfirmation(runs.get(i).stimulus())
                          && runs.get(i).loudConfirmed() == confirmed)
              .mapToObj(i -> Integer.toString(i + 1))
              .toList();
      if (!numbers.isEmpty()) {
        lines.add(
            Messages.of(
                confirmed ? "equipment.loudConfirmed" : "equipment.loudUnconfirmed",
                numbers.size(),
                String.join(", ", numbers)));
      }
    }
    return String.join("\n", lines);
  }

  static List<Calibration> calibrationsUsed(SessionRecord record) {
    return record.runs().stream()
        .map(run -> run.stimulus().transducer())
        .distinct()
        .sorted()
        .flatMap(transducer -> record.session().setup().calibration(transducer).stream())
        .toList();
  }
}
