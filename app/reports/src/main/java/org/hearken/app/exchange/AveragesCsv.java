package org.hearken.app.exchange;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.hearken.analysis.Waveform;
import org.hearken.app.session.Labels;
import org.hearken.patients.Run;
import org.hearken.patients.SessionRecord;

/** A session's averages in microvolts: a row for each millisecond, and a column for each run. */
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
                  + " (uV)"));
    }
    int fromMs = averages.stream().mapToInt(Waveform::startMs).min().orElse(0);
    int toMs = averages.stream().mapToInt(one -> one.startMs() + one.uv().size()).max().orElse(0);
    // Without a byte-order mark, Excel takes UTF-8 for the local code page.
    StringBuilder text = new StringBuilder(Character.toString(0xFEFF));
    try (CSVPrinter csv = new CSVPrinter(text, CSVFormat.RFC4180)) {
      csv.printRecord(headings);
      for (int ms = fromMs; ms < toMs; ms++) {
        csv.print(ms);
        for (Waveform average : averages) {
          int at = ms - average.startMs();
          csv.print(
              at >= 0 && at < average.uv().size() ? ResultsCsv.cell(average.uv().get(at)) : "");
        }
        csv.println();
      }
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }
}
