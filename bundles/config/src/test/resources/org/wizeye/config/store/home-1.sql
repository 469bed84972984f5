-- A dump of a config.orn of schema 1.
CREATE TABLE store (
  schema_version INT NOT NULL, change_id VARCHAR(64) NOT NULL, last_revision INT NOT NULL);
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
INSERT INTO choices VALUES (1, 3, 0, 'Soft');
INSERT INTO choices VALUES (1, 3, 1, '');
INSERT INTO choices VALUES (1, 3, 2, 'Hard');
INSERT INTO choices VALUES (2, 3, 0, 'Soft');
INSERT INTO choices VALUES (2, 3, 1, '');
INSERT INTO choices VALUES (2, 3, 2, 'Hard');
INSERT INTO drops VALUES (1, 'operators/a.jar', '1', 'no');
INSERT INTO drop_digests VALUES (1, 'Flat', 'd');
INSERT INTO drop_sources VALUES (1, 0, '/a');
INSERT INTO history VALUES ('a30adb020283c6c42ddffed2c98e0a6efef6c7adcfea010af8717897b756d9b4', 0, 'INSTALLED', 1, 'user@host', '2026-12-20T06:06:39.789212841Z');
INSERT INTO history VALUES ('a30adb020283c6c42ddffed2c98e0a6efef6c7adcfea010af8717897b756d9b4', 1, 'INSTALLED', 2, 'user@host', '2026-12-20T06:06:45.737365151Z');
INSERT INTO operators VALUES ('a30adb020283c6c42ddffed2c98e0a6efef6c7adcfea010af8717897b756d9b4', 'Flat', 2);
INSERT INTO parameters VALUES (1, 1, 0, 'Gain', 'FLOAT', 'float:0.1', '0.0', '8.0', 'How bright.');
INSERT INTO parameters VALUES (1, 2, 0, 'Look', 'LABEL', 'string:', '-Infinity', 'Infinity', 'Two
lines.');
INSERT INTO parameters VALUES (1, 3, 2, 'Mode', 'CHOICE', 'string:Soft', '0.0', '1.0', '');
INSERT INTO parameters VALUES (1, 4, 3, 'Tint', 'COLOR', 'triple:1.0,-0.0,1.0E-320', '-Infinity', 'Infinity', '');
INSERT INTO parameters VALUES (1, 5, 2, 'Map', 'PATH', 'string:C:\maps\é.png', '-Infinity', 'Infinity', '');
INSERT INTO parameters VALUES (1, 6, 0, 'On', 'CHECK', 'float:1.0', '-Infinity', 'Infinity', '');
INSERT INTO parameters VALUES (2, 1, 0, 'Gain', 'FLOAT', 'float:0.1', '0.0', '8.0', 'How bright.');
INSERT INTO parameters VALUES (2, 2, 0, 'Look', 'LABEL', 'string:', '-Infinity', 'Infinity', 'Two
lines.');
INSERT INTO parameters VALUES (2, 3, 2, 'Mode', 'CHOICE', 'string:Soft', '0.0', '1.0', '');
INSERT INTO parameters VALUES (2, 4, 3, 'Tint', 'COLOR', 'triple:1.0,-0.0,1.0E-320', '-Infinity', 'Infinity', '');
INSERT INTO parameters VALUES (2, 5, 2, 'Map', 'PATH', 'string:C:\maps\é.png', '-Infinity', 'Infinity', '');
INSERT INTO parameters VALUES (2, 6, 0, 'On', 'CHECK', 'float:1.0', '-Infinity', 'Infinity', '');
INSERT INTO permissions VALUES (1, 'files');
INSERT INTO permissions VALUES (1, 'native');
INSERT INTO permissions VALUES (2, 'files');
INSERT INTO permissions VALUES (2, 'native');
INSERT INTO presets VALUES ('a30adb020283c6c42ddffed2c98e0a6efef6c7adcfea010af8717897b756d9b4', 'e3a2c10b43cc7b5a1d9a6c6f2abb2606861257a517440377801ba4d5338be640', 'Flat', 'Warm', 'Tint', 'triple:1.0,0.5,0.0');
INSERT INTO recordsets VALUES ('13817204b28c173bfe09b9a44c1e08b0f85dd155b1240fa4a410d653cd11cdaa', 'Workers', '0cadf7c8-7f35-40ee-b12a-b526b2254b66', 1);
INSERT INTO record_fields VALUES ('13817204b28c173bfe09b9a44c1e08b0f85dd155b1240fa4a410d653cd11cdaa', 0, 'Host', 'string:alpha');
INSERT INTO revisions VALUES (1, 'a30adb020283c6c42ddffed2c98e0a6efef6c7adcfea010af8717897b756d9b4', 'MOP', '1', '/shaders/flat.iepl', '9fba574930ba654d10ff1908736e2a08ac35e3c4a7bc9acd78952a179158d603', 'user@host', '2026-12-20T06:06:39.789212841Z');
INSERT INTO revisions VALUES (2, 'a30adb020283c6c42ddffed2c98e0a6efef6c7adcfea010af8717897b756d9b4', 'MOP', '2', '/shaders/flat.iepl', 'f2b89b11561ab110970c9a4b4d9c4fda4c14955a07edd3fbae059f998d182f40', 'user@host', '2026-12-20T06:06:45.737365151Z');
INSERT INTO site_defaults VALUES ('Flat', 'Gain', 'float:2.0');
INSERT INTO store VALUES (1, '0852072b-3a7f-4d20-9914-18df67497128', 2);
