package org.hearken.app.protocol;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.hearken.analysis.paradigm.Paradigm;
import org.hearken.stimulus.text.Messages;

/** Reads and writes protocol files. A field that has no default must be there, and no other may. */
public final class ProtocolFile {
  static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private static final String FORMAT_FIELD = "format";
  private static final int FORMAT = 1;
  private static final String ANALYSIS = "analysis";
  private static final int LARGEST_KB = 64;
  private static final int MOST_COMPLAINTS = 6;

  private ProtocolFile() {}

  /** Throws {@link ProtocolException}, naming the file and each place in it that is wrong. */
  static Protocol read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in);
    } catch (IOException e) {
      throw new ProtocolException(Messages.of("file.unreadable", file, reason(e)), e);
    } catch (ProtocolException e) {
      throw new ProtocolException(
          Messages.of("file.refused", file.getFileName(), String.valueOf(e.getMessage())), e);
    }
  }

  /** Replaces the file in one step, so that a failure leaves the old one whole. */
  public static void write(Protocol protocol, Path file) {
    Paradigm paradigm = protocol.analysis().paradigm();
    if (!paradigm.equals(protocol.age().caep())) {
      throw new ProtocolException(Messages.of("file.paradigm", paradigm.name()));
    }
    ObjectNode root = JSON.createObjectNode().put(FORMAT_FIELD, FORMAT);
    ProtocolDraft draft = ProtocolDraft.of(protocol);
    for (ProtocolField field : ProtocolField.values()) {
      int dot = field.place().indexOf('.');
      (dot < 0 ? root : root.withObjectProperty(ANALYSIS))
          .set(field.place().substring(dot + 1), JSON.valueToTree(draft.value(field)));
    }
    DefaultPrettyPrinter layout =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
            .withObjectIndenter(new DefaultIndenter("  ", "\n"));
    Path partial = file.resolveSibling(UUID.randomUUID() + ".part");
    try {
      try {
        Files.writeString(
            partial,
            JSON.writer(layout).writeValueAsString(root) + "\n",
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.SYNC);
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw new ProtocolException(Messages.of("file.unwritable", file, reason(e)), e);
    }
  }

  static Protocol read(InputStream in) throws IOException {
    JsonNode root = parse(in.readNBytes(LARGEST_KB * 1024 + 1));
    JsonNode format = root.path(FORMAT_FIELD);
    if (format.isMissingNode()) {
      throw new ProtocolException(Messages.of("file.noFormat", FORMAT));
    }
    if (!format.isNumber() || format.doubleValue() != FORMAT) {
      throw new ProtocolException(
          Messages.of("file.otherFormat", ProtocolDraft.quote(format), FORMAT));
    }
    Map<ProtocolField, Object> values = new EnumMap<>(ProtocolField.class);
    List<String> complaints = new ArrayList<>();
    collect(root, "", values, complaints);
    ProtocolDraft draft = new ProtocolDraft(values);
    complaints.addAll(draft.complaints());
    if (complaints.isEmpty()) {
      return draft.protocol();
    }
    List<String> shown = new ArrayList<>(complaints.stream().limit(MOST_COMPLAINTS).toList());
    if (shown.size() < complaints.size()) {
      shown.add(Messages.of("file.more", complaints.size() - shown.size()));
    }
    throw new ProtocolException(String.join("\n", shown));
  }

  static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return Messages.of("io.missing");
    }
    return failure instanceof AccessDeniedException
        ? Messages.of("io.denied")
        : String.valueOf(failure.getMessage());
  }

  /** Jackson tells UTF-8, UTF-16 and UTF-32 apart, with or without a byte-order mark. */
  private static JsonNode parse(byte[] bytes) throws IOException {
    if (bytes.length > LARGEST_KB * 1024) {
      throw new ProtocolException(Messages.of("file.large", LARGEST_KB));
    }
    try {
      JsonNode root = JSON.readTree(bytes);
      if (!root.isObject()) {
        throw new ProtocolException(
            Messages.of(root.isMissingNode() ? "file.empty" : "file.notObject"));
      }
      return root;
    } catch (CharConversionException e) {
      throw new ProtocolException(Messages.of("file.notText"), e);
    } catch (JsonProcessingException e) {
      JsonLocation at = Objects.requireNonNullElse(e.getLocation(), JsonLocation.NA);
      // What follows the first clause speaks of the parser's classes and options.
      String cause = e.getOriginalMessage().replaceFirst("(?s)(: | \\(of type| \\(for ).*", "");
      String key = cause.startsWith("Invalid UTF-8") ? "file.codePage" : "file.broken";
      throw new ProtocolException(Messages.of(key, at.getLineNr(), at.getColumnNr(), cause), e);
    }
  }

  private static void collect(
      JsonNode object, String prefix, Map<ProtocolField, Object> values, List<String> complaints) {
    for (Map.Entry<String, JsonNode> member : object.properties()) {
      String place = prefix + member.getKey();
      JsonNode node = member.getValue();
      Optional<ProtocolField> field =
          Stream.of(ProtocolField.values())
              .filter(known -> known.place().equals(place) && !member.getKey().contains("."))
              .findFirst();
      if (field.isPresent()) {
        values.put(field.get(), node.isNull() ? node : JSON.convertValue(node, Object.class));
      } else if (place.equals(ANALYSIS) && node.isObject()) {
        collect(node, ANALYSIS + ".", values, complaints);
      } else if (place.equals(ANALYSIS)) {
        complaints.add(
            Messages.of(
                "field.wrong", place, ProtocolDraft.quote(node), Messages.of("rule.object")));
      } else if (!place.equals(FORMAT_FIELD)) {
        complaints.add(Messages.of("field.unknown", ProtocolDraft.quote(place)));
      }
    }
  }
}
