package org.hearken.app.cli.terminal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A result as the JSON that Jackson's mapper would write. Starting the mapper takes a third of a
 * second, so plain records, lists and maps are walked here, and it is left whatever else there is.
 */
final class JsonLine {
  private static final JsonFactory FACTORY = new JsonFactory();

  private static final class Mapper {
    static final ObjectMapper INSTANCE = new ObjectMapper();
  }

  private JsonLine() {}

  static String of(Object result) {
    StringWriter line = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(line)) {
      write(json, result);
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("A result could not be written as JSON", e);
    }
    return line.toString();
  }

  private static void write(JsonGenerator json, @Nullable Object value)
      throws IOException, ReflectiveOperationException {
    if (value == null
        || value instanceof String
        || value instanceof Number
        || value instanceof Boolean) {
      json.writeObject(value);
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object each : list) {
        write(json, each);
      }
      json.writeEndArray();
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(json, entry.getValue());
      }
      json.writeEndObject();
    } else if (plainRecord(value.getClass())) {
      json.writeStartObject();
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        Method accessor = component.getAccessor();
        accessor.setAccessible(true);
        json.writeFieldName(component.getName());
        write(json, accessor.invoke(value));
      }
      json.writeEndObject();
    } else {
      json.writeRawValue(Mapper.INSTANCE.writeValueAsString(value));
    }
  }

  private static boolean plainRecord(Class<?> type) {
    boolean plain = type.isRecord() && type.getAnnotations().length == 0;
    for (Method method : type.getDeclaredMethods()) {
      plain &= method.getAnnotations().length == 0;
    }
    return plain;
  }
}
