package org.hearken.app.exchange;

import java.text.Normalizer;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The columns that an import reads, with the headings that clinics give them, surest first. */
enum ListColumn {
  RECORD_NUMBER(
      "recordnumber recordno recordnum mrn medicalrecordnumber medicalrecordno medicalrecord"
          + " hospitalnumber hospitalno patientnumber patientno patientid recordid urn urnumber"
          + " chartnumber chartno filenumber fileno clientid nhsnumber nhsno patientennummer"
          + " patientennr numerodedossier ipp nhc record identifier id"),
  FAMILY_NAME(
      "familyname surname lastname patientsurname patientlastname lname family last nachname"
          + " familienname nomdefamille apellidos apellido cognome achternaam"),
  GIVEN_NAME(
      "givenname givennames firstname firstnames forename forenames patientfirstname"
          + " patientforename fname given first vorname prenom nombre nome voornaam"),
  NAME("patientname fullname name nom patient"),
  BIRTH_DATE(
      "dateofbirth dob birthdate patientdob birthday born geburtsdatum datedenaissance"
          + " fechadenacimiento datadinascita geboortedatum"),
  SEX("sex gender geschlecht sexe sexo sesso geslacht"),
  NOTES("notes note comments comment remarks bemerkungen notizen remarques notas");

  @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
  private final List<String> headings;

  ListColumn(String headings) {
    this.headings = List.of(headings.split(" ", -1));
  }

  /** Where each known column is in a row of headings. */
  static Map<ListColumn, Integer> find(List<String> row) {
    List<String> keys = row.stream().map(cell -> key(cell.replaceAll("\\(.*\\)", ""))).toList();
    Map<ListColumn, Integer> places = new EnumMap<>(ListColumn.class);
    for (ListColumn column : values()) {
      column.headings.stream()
          .filter(keys::contains)
          .findFirst()
          .ifPresent(heading -> places.put(column, keys.indexOf(heading)));
    }
    // Beside a given name, "Name" is the family name.
    if (places.containsKey(NAME) && places.containsKey(GIVEN_NAME)) {
      places.putIfAbsent(FAMILY_NAME, places.get(NAME));
    }
    if (places.containsKey(FAMILY_NAME)) {
      places.remove(NAME);
    }
    return places;
  }

  /** Letters and digits only, without case or accents. */
  static String key(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
