-- Never edit a step that has shipped; add the next one to Schema.
-- Text is a CLOB, so that it has no limit. Derby cannot compare those, so a text that is looked up
-- has a key beside it, its SHA-256. Numbers are text too, since Derby's have no infinities.
CREATE TABLE store (
  schema_version INT NOT NULL, change_id VARCHAR(64) NOT NULL, last_revision INT NOT NULL);
INSERT INTO store VALUES (0, '', 0);
CREATE TABLE operators (name_key CHAR(64) PRIMARY KEY, name CLOB NOT NULL, active INT);
CREATE TABLE revisions (
  revision INT PRIMARY KEY, name_key CHAR(64) NOT NULL, type CLOB NOT NULL, version CLOB NOT NULL,
  origin CLOB NOT NULL, digest CHAR(64) NOT NULL, who CLOB NOT NULL, moment VARCHAR(40) NOT NULL);
CREATE TABLE permissions (revision INT NOT NULL, permission CLOB NOT NULL);
CREATE TABLE history (
  name_key CHAR(64) NOT NULL, place INT NOT NULL, action VARCHAR(16) NOT NULL, revision INT,
  who CLOB NOT NULL, moment VARCHAR(40) NOT NULL, PRIMARY KEY (name_key, place));
CREATE TABLE parameters (
  revision INT NOT NULL, place INT NOT NULL, parent INT NOT NULL, name CLOB NOT NULL,
  kind VARCHAR(16) NOT NULL, default_value CLOB NOT NULL, minimum VARCHAR(32) NOT NULL,
  maximum VARCHAR(32) NOT NULL, help CLOB NOT NULL, PRIMARY KEY (revision, place));
CREATE TABLE choices (
  revision INT NOT NULL, parameter_place INT NOT NULL, place INT NOT NULL, choice CLOB NOT NULL,
  PRIMARY KEY (revision, parameter_place, place));
CREATE TABLE site_defaults (operator CLOB NOT NULL, name CLOB NOT NULL, content CLOB NOT NULL);
CREATE TABLE presets (
  operator_key CHAR(64) NOT NULL, preset_key CHAR(64) NOT NULL, operator CLOB NOT NULL,
  preset CLOB NOT NULL, name CLOB NOT NULL, content CLOB NOT NULL);
CREATE TABLE drops (
  place INT NOT NULL, path CLOB NOT NULL, fingerprint CLOB NOT NULL, refusal CLOB NOT NULL);
CREATE TABLE drop_sources (drop_place INT NOT NULL, place INT NOT NULL, path CLOB NOT NULL);
CREATE TABLE drop_digests (drop_place INT NOT NULL, name CLOB NOT NULL, digest CLOB NOT NULL);
CREATE TABLE recordsets (
  name_key CHAR(64) NOT NULL, name CLOB NOT NULL, stamp VARCHAR(64) NOT NULL,
  row_count INT NOT NULL);
CREATE TABLE record_fields (
  name_key CHAR(64) NOT NULL, place INT NOT NULL, name CLOB NOT NULL, content CLOB NOT NULL);
