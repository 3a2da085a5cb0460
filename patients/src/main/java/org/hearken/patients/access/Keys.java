package org.hearken.patients.access;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hearken.stimulus.text.Messages;

/** What the key file holds. */
record Keys(
    int format, Cost argon2id, WrappedKey recovery, List<Entry> operators, List<KeyEvent> events) {
  static final int FORMAT = 1;
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .build();

  static Keys parse(byte[] json, Object source) {
    try {
      int format = JSON.readTree(json).path("format").asInt();
      if (format != FORMAT) {
        throw new AccessException(
            Messages.of(format > FORMAT ? "file.newer" : "file.damaged", source));
      }
      return JSON.readValue(json, Keys.class);
    } catch (IOException e) {
      throw new AccessException(Messages.of("file.damaged", source), e);
    }
  }

  byte[] json() {
    try {
      return JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(this);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Optional<Entry> named(String name) {
    String key = Entry.nameKey(name);
    return operators.stream()
        .filter(entry -> Entry.nameKey(entry.operator().name()).equals(key))
        .findFirst();
  }

  Entry require(UUID id) {
    return operators.stream()
        .filter(entry -> entry.operator().id().equals(id))
        .findFirst()
        .orElseThrow(() -> new AccessException(Messages.of("operator.gone")));
  }

  Entry requireIntact(UUID id, ClinicKey key) {
    Entry entry = require(id);
    if (!entry.intact(key)) {
      throw new AccessException(Messages.of("operator.altered", entry.operator().name()));
    }
    return entry;
  }

  /** Asks the file, because another workstation may have changed the role since the sign-in. */
  void requireAdministrator(Access as) {
    if (!requireIntact(as.operator().id(), as.key()).operator().isAdministrator()) {
      throw new AccessException(Messages.of("administrator.only"));
    }
  }

  Keys stillAdministered(ClinicKey key) {
    if (operators.stream().noneMatch(e -> e.operator().isAdministrator() && e.intact(key))) {
      throw new AccessException(Messages.of("administrator.last"));
    }
    return this;
  }

  Keys without(UUID id) {
    List<Entry> rest = operators.stream().filter(e -> !e.operator().id().equals(id)).toList();
    return new Keys(format, argon2id, recovery, rest, events);
  }

  Keys with(Entry entry) {
    List<Entry> all = new ArrayList<>(without(entry.operator().id()).operators);
    all.add(entry);
    return new Keys(format, argon2id, recovery, all, events);
  }

  Keys with(KeyEvent event) {
    List<KeyEvent> all = new ArrayList<>(events);
    all.add(event);
    return new Keys(format, argon2id, recovery, operators, all);
  }

  Keys withRecovery(WrappedKey wrapped) {
    return new Keys(format, argon2id, wrapped, operators, events);
  }
}
