package org.hearken.app.ui.signal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hearken.app.ui.common.Dates;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.Session;
import org.hearken.patients.SessionRecord;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** A recording to check: any file, or one of a stored session's. */
public record Source(String name, Path file, @Nullable Session session) {

  static Source of(Path file) {
    return new Source(String.valueOf(file.getFileName()), file, null);
  }

  /** A session's recordings, oldest first: there is one for each test. */
  public static List<Source> of(SessionRecord record, Records records) {
    Map<String, Source> byFile = new LinkedHashMap<>();
    for (Run run : record.runs()) {
      String file = run.recording().name();
      if (!byFile.containsKey(file)) {
        String name =
            Messages.of(
                "stored",
                Dates.dateAndTime(record.session().startedAt()),
                byFile.size() + 1,
                record.patient().displayName());
        byFile.put(
            file, new Source(name, records.recordingsFolder().resolve(file), record.session()));
      }
    }
    return List.copyOf(byFile.values());
  }
}
