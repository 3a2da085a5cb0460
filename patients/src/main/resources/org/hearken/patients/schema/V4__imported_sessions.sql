-- Whether the session was made from another system's file. Its set-up says how.
ALTER TABLE test_session ADD COLUMN imported BOOLEAN DEFAULT FALSE NOT NULL;
