package org.hearken.patients;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.text.Messages;
import org.jdbi.v3.core.argument.Argument;

/** Values to and from columns, whatever the computer's time zone and locale. */
final class Columns {
  private static final ObjectMapper JSON =
      // A session's waveforms are some 100,000 numbers.
      JsonMapper.builder(
              JsonFactory.builder().enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER).build())
          .addModule(new JavaTimeModule())
          .addMixIn(Stimulus.class, StimulusKinds.class)
          .addMixIn(Estimate.class, EstimateKinds.class)
          .addMixIn(Amendment.Change.class, ChangeKinds.class)
          .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          // A number that is missing must not be read as zero.
          .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .build();

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Stimulus.Tone.class, name = "tone"),
    @JsonSubTypes.Type(value = Stimulus.Speech.class, name = "speech")
  })
  private interface StimulusKinds {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Estimate.Found.class, name = "found"),
    @JsonSubTypes.Type(value = Estimate.NoResponse.class, name = "noResponse"),
    @JsonSubTypes.Type(value = Estimate.Inconclusive.class, name = "inconclusive")
  })
  private interface EstimateKinds {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Amendment.OfComment.class, name = "comment"),
    @JsonSubTypes.Type(value = Amendment.OfReview.class, name = "review"),
    @JsonSubTypes.Type(value = Amendment.OfThreshold.class, name = "threshold"),
    @JsonSubTypes.Type(value = Amendment.Withdrawn.class, name = "withdrawn"),
    @JsonSubTypes.Type(value = Amendment.Moved.class, name = "moved"),
    @JsonSubTypes.Type(value = Amendment.Merged.class, name = "merged")
  })
  private interface ChangeKinds {}

  private Columns() {}

  static Argument date(LocalDate date) {
    return (position, statement, context) -> statement.setObject(position, date);
  }

  /** To the microsecond, which is all that PostgreSQL keeps. */
  static Argument instant(Instant instant) {
    return (position, statement, context) ->
        statement.setObject(
            position, instant.truncatedTo(ChronoUnit.MICROS).atOffset(ZoneOffset.UTC));
  }

  static Instant instant(ResultSet row, String column) throws SQLException {
    return row.getObject(column, OffsetDateTime.class).toInstant();
  }

  static String json(Object value) {
    try {
      return JSON.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new RecordsException(Messages.of("write.failed"), e);
    }
  }

  static <T> T json(ResultSet row, String column, Class<T> type) throws SQLException {
    return json(row.getString(column), type);
  }

  static <T> T json(String text, Class<T> type) {
    try {
      return JSON.readValue(text, type);
    } catch (JsonProcessingException e) {
      throw new RecordsException(Messages.of("result.unreadable"), e);
    }
  }
}
