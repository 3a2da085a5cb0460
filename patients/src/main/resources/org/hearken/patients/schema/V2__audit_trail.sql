-- No foreign keys and no patient's details: the trail outlives an erased patient.
CREATE TABLE audit_entry (
  entry BIGINT PRIMARY KEY,
  id UUID NOT NULL UNIQUE,
  happened_at TIMESTAMP(6) WITH TIME ZONE NOT NULL,
  operator_id UUID NOT NULL,
  operator_name VARCHAR NOT NULL,
  operator_role VARCHAR NOT NULL,
  audit_action VARCHAR NOT NULL,
  patient_id UUID,
  session_id UUID,
  what VARCHAR NOT NULL,
  seal VARCHAR NOT NULL
);
CREATE INDEX audit_by_patient ON audit_entry (patient_id, entry);

-- One row, which seals the end of the trail and makes workstations add to it in turn.
CREATE TABLE audit_end (
  id INTEGER PRIMARY KEY,
  last_entry BIGINT NOT NULL,
  seal VARCHAR NOT NULL
);
