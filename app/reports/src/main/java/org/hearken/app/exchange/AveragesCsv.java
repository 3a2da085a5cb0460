package org.hearken.app.exchange;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.hearken.analysis.Waveform;
import org.hearken.app.report.MistakeWording;
import org.hearken.app.session.Labels;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;

/** A session's averages in microvolts: a row for each sample, and a column for each run. */
final class AveragesCsv {
  private AveragesCsv() {}

  static byte[] of(SessionRecord session) throws IOException {
    List<Waveform> averages = session.runs().stream().map(run -> run.result().average()).toList();
    List<String> headings = new ArrayList<>(List.of("time_ms"));
    String untimed = session.session().setup().softwareTimed() ? ", software timing" : "";
    for (Run run : session.runs()) {
      String simulated = session.session().setup().simulated() ? "SIMULATED " : "";
      headings.add(
          ResultsCsv.cell(
              simulated
                  + "run "
                  + headings.size()
                  + ": "
                  + Labels.of(run.stimulus())
                  + untimed
                  + MistakeWording.of(run).stream()
                      .map(line -> " [" + line + "]")
                      .collect(Collectors.joining())
                  + " (uV)"));
    }
    List<Double> times =
        averages.stream()
            .flatMap(one -> IntStream.range(0, one.uv().size()).mapToObj(one::msAt))
            .distinct()
            .sorted()
            .toList();
    // Without a byte-order mark, Excel takes UTF-8 for the local code page.
    StringBuilder text = new StringBuilder(Character.toString(0xFEFF));
    try (CSVPrinter csv = new CSVPrinter(text, CSVFormat.RFC4180)) {
      csv.printRecord(headings);
      for (double ms : times) {
        csv.print(BigDecimal.valueOf(ms).stripTrailingZeros().toPlainString());
        for (Waveform average : averages) {
          csv.print(average.covers(ms) ? ResultsCsv.cell(average.uvAt(ms)) : "");
        }
        csv.println();
      }
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }
}
