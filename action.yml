name: kdoc-lint
description: Reports the kernel-doc comments that a change broke, and uploads the findings to code scanning.
branding:
  icon: check-square
  color: blue

inputs:
  token:
    description: "The token for the upload. It needs 'security-events: write'."
    default: ${{ github.token }}
  paths:
    description: The files and folders to check, one on each line. All C files by default.
  base:
    description: A branch, tag or commit whose merge base to compare with, instead of the event's base.
  show:
    description: Which findings count in a changed file, one of new, touched and all.
    default: new
  preset:
    description: The rules to start from, recommended or linux. It replaces the preset of the configuration.
  enable:
    description: More rules to run, separated by commas or blanks. -Wall, strict, pedantic, docs, markup and allow-brief do what those flags do.
  config:
    description: The configuration file, instead of .kdoc-lint.json.
  category:
    description: Tells this analysis from others of the same commit. It is kdoc-lint by default.
  sarif-file:
    description: Where to write the SARIF file.
    default: kdoc-lint.sarif
  upload:
    description: Whether to upload the SARIF file to code scanning.
    default: "true"
  fail:
    description: Whether findings that count fail the step.
    default: "true"
  working-directory:
    description: The folder of the checkout. All other paths start from it.
    default: .
  matrix:
    description: Leave this as it is. It tells the Action that it runs in a matrix, whose jobs each need a category.
    default: ${{ toJSON(matrix) }}

outputs:
  sarif-file:
    description: The absolute path of the SARIF file.
  new-count:
    description: How many findings the change brought.
  existing-count:
    description: How many the changed files had before. With no base, how many the tree has.
  sarif-id:
    description: GitHub's id for the upload, or empty if there was none.

runs:
  using: node24
  main: dist/action.mjs
