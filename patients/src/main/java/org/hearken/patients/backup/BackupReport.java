package org.hearken.patients.backup;

import java.util.List;

/** A backup that has been written and read back, and the recordings that it found at fault. */
public record BackupReport(BackupFile file, List<RecordingFault> faults) {}
