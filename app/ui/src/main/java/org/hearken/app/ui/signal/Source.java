package org.hearken.app.ui.signal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hearken.app.ui.common.Texts;
import org.hearken.patients.Records;
import org.hearken.patients.Run;
import org.hearken.patients.Session;
import org.hearken.patients.SessionRecord;
import org.jspecify.annotations.Nullable;

/** A recording to check: any file, or one of a stored session's. */
public record Source(String name, Path file, @Nullable Session session) {
  private static final Texts TEXT = Texts.of(Source.class);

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
            TEXT.get(
                "stored",
                Texts.dateAndTime(record.session().startedAt()),
                byFile.size() + 1,
                record.patient().displayName());
        byFile.put(
            file, new Source(name, records.recordingsFolder().resolve(file), record.session()));
      }
    }
    return List.copyOf(byFile.values());
  }
}
