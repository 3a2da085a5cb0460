package org.hearken.app.exchange;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.hearken.app.report.ThresholdWording;
import org.hearken.patients.AudiogramPoint;
import org.hearken.patients.Estimate;
import org.hearken.patients.PatientState;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Threshold;
import org.hearken.patients.ThresholdResult;
import org.hearken.patients.ThresholdResults;
import org.hearken.stimulus.Stimulus;
import org.hearken.stimulus.text.Messages;
import org.jspecify.annotations.Nullable;

/** A session's thresholds and speech results. Only a response that was found has a value. */
record FhirObservations(SessionRecord record) {
  List<ObjectNode> all() {
    return Stream.concat(
            ThresholdResults.of(record).stream().map(this::threshold),
            SpeechResult.of(record).stream().map(this::speech))
        .toList();
  }

  private ObjectNode threshold(ThresholdResult result) {
    Threshold threshold = result.threshold();
    AudiogramPoint point = threshold.point();
    String name =
        Messages.of(
            "fhir.threshold",
            Messages.of("fhir." + point.ear()),
            Messages.of("fhir." + point.transducer()),
            point.hz());
    ObjectNode observation =
        observation(name, threshold.masked() ? "fhir.method.masked" : "fhir.method.unmasked");
    Loinc.of(point)
        .ifPresent(
            code ->
                observation.set(
                    "code", Fhir.concept(Loinc.SYSTEM, code, Fhir.title(record, name))));
    if (threshold.estimate() instanceof Estimate.Found found) {
      ObjectNode value = dbEhl(found.correctedDbEhl());
      observation.set("valueQuantity", found.atMost() ? value.put("comparator", "<=") : value);
      component(observation, "fhir.status")
          .set("valueCodeableConcept", Fhir.concept(ThresholdWording.PRINT.status(result)));
      Estimate.Interval interval = found.interval();
      if (interval != null) {
        ObjectNode range = component(observation, "fhir.interval").putObject("valueRange");
        range.set("low", dbEhl(interval.lowDbEhl()));
        range.set("high", dbEhl(interval.highDbEhl()));
      }
    } else if (threshold.estimate() instanceof Estimate.NoResponse none) {
      noResponse(
          observation,
          Messages.of("fhir.noResponse", Codes.number(none.loudest().value()).toString()));
    } else {
      inconclusive(observation);
    }
    if (threshold.crossHearing()) {
      note(observation, Messages.of("fhir.crossHearing"));
    }
    Threshold.Overruling overruling = threshold.overruling();
    if (overruling != null) {
      note(observation, Messages.of("fhir.overruled", overruling.reason()));
    }
    if (!result.conflicts().isEmpty()) {
      note(observation, Messages.of("fhir.conflict", ThresholdWording.PRINT.conflicts(result)));
    }
    ThresholdWording.PRINT.history(result).forEach(line -> note(observation, line));
    noteSleep(observation, PatientState.sleepIn(result.runs()).orElse(null));
    return observation;
  }

  private static ObjectNode dbEhl(double value) {
    return Fhir.object()
        .put("value", Codes.number(value))
        .put("unit", "dB eHL")
        .put("system", "http://unitsofmeasure.org")
        .put("code", "dB");
  }

  private static ObjectNode component(ObjectNode observation, String key) {
    return observation
        .withArrayProperty("component")
        .addObject()
        .set("code", Fhir.concept(Messages.of(key)));
  }

  private static void noteSleep(ObjectNode observation, @Nullable PatientState sleep) {
    if (sleep != null) {
      note(observation, Messages.of("fhir.sleep", Codes.of(sleep)));
    }
  }

  private ObjectNode speech(SpeechResult result) {
    Stimulus.Speech speech = result.stimulus();
    String name =
        Messages.of(
            speech.aided() ? "fhir.aided" : "fhir.unaided",
            speech.sound(),
            Codes.number(speech.level().value()).toString(),
            Messages.of("fhir." + speech.ear()));
    ObjectNode observation = observation(name, "fhir.method.speech");
    switch (result.outcome()) {
      case PRESENT ->
          observation.set("valueCodeableConcept", finding("DET", Messages.of("fhir.present")));
      case ABSENT -> noResponse(observation, Messages.of("fhir.absent"));
      case INCONCLUSIVE -> inconclusive(observation);
    }
    noteSleep(observation, result.sleep());
    return observation;
  }

  private ObjectNode observation(String name, String methodKey) {
    // The same id at every export, so that a receiver can replace an earlier version.
    UUID id =
        UUID.nameUUIDFromBytes((record.session().id() + name).getBytes(StandardCharsets.UTF_8));
    ObjectNode observation = Fhir.result("Observation", id, record);
    observation
        .putArray("category")
        .add(Fhir.concept(Fhir.HL7 + "observation-category", "procedure", "Procedure"));
    observation.set("code", Fhir.concept(Fhir.title(record, name)));
    observation.set("method", Fhir.concept(Messages.of(methodKey)));
    if (record.session().setup().imported()) {
      note(observation, Messages.of("fhir.levelsEntered"));
    }
    if (record.session().setup().softwareTimed()) {
      note(observation, Messages.of("timing.SOFTWARE"));
    }
    if (record.patient().hasImplant()) {
      note(observation, Messages.of("fhir.implant"));
    }
    return observation;
  }

  private static void noResponse(ObjectNode observation, String text) {
    withoutValue(observation, "ND", text);
    note(observation, Messages.of("fhir.notInaudible"));
  }

  private static void inconclusive(ObjectNode observation) {
    withoutValue(observation, "IND", Messages.of("fhir.inconclusive"));
  }

  private static void withoutValue(ObjectNode observation, String code, String text) {
    observation.set(
        "dataAbsentReason", Fhir.concept(Fhir.HL7 + "data-absent-reason", "unknown", text));
    observation.putArray("interpretation").add(finding(code, text));
  }

  private static ObjectNode finding(String code, String text) {
    return Fhir.concept(Fhir.HL7 + "v3-ObservationInterpretation", code, text);
  }

  private static void note(ObjectNode observation, String text) {
    observation.withArrayProperty("note").addObject().put("text", text);
  }
}
