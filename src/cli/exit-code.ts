export const enum ExitCode {
  Clean = 0,
  Findings = 1,
  /** The tool could not do all of its job. */
  Incomplete = 2,
  /** What `kernel-doc -none -Werror` ends with when it has warned. */
  KernelDocWarnings = 3,
}
