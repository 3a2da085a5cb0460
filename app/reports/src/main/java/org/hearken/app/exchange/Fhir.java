package org.hearken.app.exchange;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Setup;
import org.hearken.stimulus.text.Messages;

/** The parts that FHIR resources share. */
final class Fhir {
  static final String HL7 = "http://terminology.hl7.org/CodeSystem/";

  private Fhir() {}

  static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  static ObjectNode resource(String type, UUID id) {
    return object().put("resourceType", type).put("id", id.toString());
  }

  /** A resource that gives a session's results: whose, when, how final, and whether simulated. */
  static ObjectNode result(String type, UUID id, SessionRecord record) {
    ObjectNode result = resource(type, id);
    if (record.session().setup().simulated()) {
      result.putObject("meta").putArray("security").add(coding(HL7 + "v3-ActReason", "HTEST"));
    }
    result.put("status", Codes.of(ResultStatus.of(record)));
    result.putObject("subject").put("reference", "urn:uuid:" + record.patient().id());
    return result.put("effectiveDateTime", time(record.session().startedAt()));
  }

  static String url(ObjectNode resource) {
    return "urn:uuid:" + resource.path("id").asText();
  }

  static String time(Instant at) {
    return at.truncatedTo(ChronoUnit.SECONDS).toString();
  }

  static ObjectNode concept(String text) {
    return object().put("text", text);
  }

  static ObjectNode concept(String system, String code, String text) {
    ObjectNode concept = object();
    concept.putArray("coding").add(coding(system, code));
    return concept.put("text", text);
  }

  /** A name that no reader can take for a real patient's result if it is not one. */
  static String title(SessionRecord record, String name) {
    Setup setup = record.session().setup();
    String title = setup.imported() ? Messages.of("fhir.imported", name) : name;
    return setup.simulated() ? Messages.of("fhir.simulated", title) : title;
  }

  private static ObjectNode coding(String system, String code) {
    return object().put("system", system).put("code", code);
  }
}
