ALTER TABLE patient ADD COLUMN archived BOOLEAN DEFAULT FALSE NOT NULL;
-- The clinic's revision when this row last changed, so that a workstation can fetch only the news.
ALTER TABLE patient ADD COLUMN search_revision BIGINT DEFAULT 0 NOT NULL;
CREATE INDEX patient_by_revision ON patient (search_revision);
CREATE INDEX patient_by_birth_date ON patient (birth_date);

-- One row at most. Its lock makes revisions commit in the order of their numbers.
CREATE TABLE patient_revision (
  id INTEGER PRIMARY KEY,
  revision BIGINT NOT NULL
);

-- Sessions in progress, at any workstation.
CREATE TABLE open_session (
  session_id UUID PRIMARY KEY REFERENCES test_session (id),
  opened_at TIMESTAMP(6) WITH TIME ZONE NOT NULL
);

-- A test can leave a recording and no run, and erasing must still find it.
CREATE TABLE session_recording (
  recording_name VARCHAR PRIMARY KEY,
  session_id UUID NOT NULL REFERENCES test_session (id)
);
CREATE INDEX recording_by_session ON session_recording (session_id);

CREATE TABLE signature (
  session_id UUID PRIMARY KEY REFERENCES test_session (id),
  signature_json VARCHAR NOT NULL
);

CREATE TABLE amendment (
  session_id UUID NOT NULL REFERENCES test_session (id),
  amendment_number INTEGER NOT NULL,
  -- Whose record number the amendment quotes, if not the session's own patient's.
  quoted_patient_id UUID,
  amendment_json VARCHAR NOT NULL,
  PRIMARY KEY (session_id, amendment_number)
);
CREATE INDEX amendment_by_quoted_patient ON amendment (quoted_patient_id);

-- Recordings of erased patients that may still be on the disk.
CREATE TABLE recording_to_erase (
  recording_name VARCHAR PRIMARY KEY
);
