package org.hearken.app.exchange;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** The two kinds of text file that BIDS describes its data with. */
final class BidsFiles {
  static final String UNKNOWN = "n/a";

  private static final ObjectMapper JSON = new ObjectMapper();

  private BidsFiles() {}

  static ObjectNode object() {
    return JSON.createObjectNode();
  }

  static void json(Path file, ObjectNode content) throws IOException {
    Draft.write(file, JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(content));
  }

  static void tsv(Path file, List<List<Object>> rows) throws IOException {
    String text =
        rows.stream()
            .map(
                row ->
                    row.stream().map(BidsFiles::cell).collect(Collectors.joining("\t", "", "\n")))
            .collect(Collectors.joining());
    Draft.write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  private static String cell(Object value) {
    if (value instanceof Double number) {
      // Every digit counts: an onset must name its very sample.
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    String text = ResultsCsv.cell(value).replaceAll("[\\t\\r\\n]", " ");
    return text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
