CREATE INDEX session_by_start ON test_session (started_at DESC, id);

-- Who began each session. The audit trail says so too, but is far too long to search as one types.
CREATE TABLE session_tester (
  session_id UUID PRIMARY KEY REFERENCES test_session (id),
  operator_id UUID NOT NULL,
  operator_name VARCHAR NOT NULL
);

INSERT INTO session_tester (session_id, operator_id, operator_name)
  SELECT a.session_id, a.operator_id, a.operator_name
  FROM audit_entry a JOIN test_session s ON s.id = a.session_id
  WHERE a.entry IN (
    SELECT MIN(entry) FROM audit_entry
    WHERE (audit_action = 'CREATED' AND what = 'session')
      OR (audit_action = 'IMPORTED' AND what = 'recording')
    GROUP BY session_id);

CREATE INDEX tester_by_operator ON session_tester (operator_id, operator_name, session_id);
