package org.hearken.app.exchange;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Instant;
import java.util.Comparator;
import java.util.UUID;
import org.hearken.app.report.MistakeWording;
import org.hearken.patients.Amendment;
import org.hearken.patients.Patient;
import org.hearken.patients.SessionRecord;
import org.hearken.patients.Signature;
import org.hearken.stimulus.text.Messages;

/** A FHIR R4 collection of one patient, with a report and observations for each session. */
final class FhirBundle {
  private final ObjectNode bundle = Fhir.resource("Bundle", UUID.randomUUID());

  FhirBundle(Patient patient, Instant now) {
    bundle.put("type", "collection").put("timestamp", Fhir.time(now));
    ObjectNode person = Fhir.resource("Patient", patient.id());
    person
        .putArray("identifier")
        .addObject()
        .put("value", patient.recordNumber().strip())
        .set("type", Fhir.concept(Fhir.HL7 + "v2-0203", "MR", "Medical record number"));
    ObjectNode name =
        person.putArray("name").addObject().put("family", patient.familyName().strip());
    if (!patient.givenName().isBlank()) {
      name.putArray("given").add(patient.givenName().strip());
    }
    enter(
        person
            .put("gender", Codes.of(patient.sex()))
            .put("birthDate", patient.birthDate().toString()));
  }

  void add(SessionRecord record, byte[] pdf) {
    String title = Fhir.title(record, Messages.of("fhir.report"));
    ObjectNode report = Fhir.result("DiagnosticReport", record.session().id(), record);
    report.set("code", Fhir.concept(title));
    Signature signature = record.signature();
    if (signature != null) {
      Instant issued =
          record.amendments().stream()
              .map(Amendment::at)
              .max(Comparator.naturalOrder())
              .orElse(signature.at());
      report.put("issued", Fhir.time(issued));
      report.putArray("resultsInterpreter").addObject().put("display", signature.operator().name());
    }
    String conclusion =
        (record.session().comment().strip() + "\n" + String.join("\n", MistakeWording.of(record)))
            .strip();
    if (!conclusion.isEmpty()) {
      report.put("conclusion", Fhir.title(record, conclusion));
    }
    enter(report);
    for (ObjectNode observation : new FhirObservations(record).all()) {
      report.withArrayProperty("result").addObject().put("reference", Fhir.url(observation));
      enter(observation);
    }
    report
        .putArray("presentedForm")
        .addObject()
        .put("contentType", "application/pdf")
        .put("title", title)
        .put("data", pdf);
  }

  byte[] json() throws IOException {
    return new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(bundle);
  }

  private void enter(ObjectNode resource) {
    bundle
        .withArrayProperty("entry")
        .addObject()
        .put("fullUrl", Fhir.url(resource))
        .set("resource", resource);
  }
}
