# `require_serial` gives all files to one process, which reads them all before it replaces any.
- id: dlower
  name: dlower
  description: Rewrite extended D as plain D, in place.
  entry: dlower --write
  language: node
  files: \.di?$
  require_serial: true

- id: dlower-check
  name: dlower --check
  description: Fail if a file is not plain D.
  entry: dlower --check
  language: node
  files: \.di?$
  require_serial: true

- id: dlower-format
  name: dlower format
  description: Format plain or extended D, in place.
  entry: dlower format --write
  language: node
  files: \.di?$
  require_serial: true
