-- An address such as cyton:COM3 names another unit at each workstation. Empty means the
-- computer that has the records in its own file.
ALTER TABLE calibration ADD COLUMN workstation VARCHAR DEFAULT '' NOT NULL;

-- H2 and PostgreSQL share no way to change a primary key, so these two are made again.
CREATE TABLE device_new (
  uri VARCHAR NOT NULL,
  name VARCHAR NOT NULL,
  workstation VARCHAR DEFAULT '' NOT NULL,
  PRIMARY KEY (workstation, uri)
);
INSERT INTO device_new (uri, name) SELECT uri, name FROM device;
DROP TABLE device;
ALTER TABLE device_new RENAME TO device;

CREATE TABLE divider_new (
  device_uri VARCHAR NOT NULL,
  divider_scale DOUBLE PRECISION NOT NULL,
  input_kohm DOUBLE PRECISION NOT NULL,
  workstation VARCHAR DEFAULT '' NOT NULL,
  PRIMARY KEY (workstation, device_uri)
);
INSERT INTO divider_new (device_uri, divider_scale, input_kohm)
  SELECT device_uri, divider_scale, input_kohm FROM divider;
DROP TABLE divider;
ALTER TABLE divider_new RENAME TO divider;
