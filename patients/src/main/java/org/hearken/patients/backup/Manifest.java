package org.hearken.patients.backup;

import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/** An archive's last entry: the SHA-256 of every other one, and what was wrong at the time. */
record Manifest(Map<String, String> sha256, List<RecordingFault> faults) {
  static final String ENTRY = "manifest.json";
  static final String DUMP_ENTRY = "database";
  static final String RECORDINGS = "recordings";
  static final List<String> FOLDERS = List.of(RECORDINGS, "protocols", "sounds");

  private static final JsonMapper JSON = new JsonMapper();

  static Manifest read(InputStream in) throws IOException {
    return JSON.readValue(in.readAllBytes(), Manifest.class);
  }

  void write(OutputStream out) throws IOException {
    out.write(JSON.writeValueAsBytes(this));
  }
}
