- id: kdoc-lint
  name: kdoc-lint
  description: Reports the kernel-doc comments that a change broke.
  entry: kdoc-lint --hook
  language: node
  types: [c]
  # Each process reads the whole change, to follow renames and moves.
  require_serial: true

- id: kdoc-lint-files
  name: kdoc-lint (whole files)
  description: Reports every kernel-doc finding in the files, old ones too.
  entry: kdoc-lint
  language: node
  types: [c]
  require_serial: true

- id: kdoc-lint-docs
  name: kdoc-lint (with the manual)
  description: Reports the kernel-doc comments and directives that a change broke.
  entry: kdoc-lint --hook --docs
  language: node
  # The framework names no deleted file, and a finding may lie in a document that was not touched.
  always_run: true
  pass_filenames: false
