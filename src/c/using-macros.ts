// The macros of Linux that take a name which is declared somewhere else. `*` stands for any
// letters.

/** These declare none of their arguments. */
const DECLARE_NOTHING = `
  *EXPORT_*SYMBOL* EXPORT_TRACEPOINT_* EXPORT_STATIC_CALL* EXPORT_*_MOD EXPORT_*_MOD_GPL
  EXPORT_*_KUNIT EXPORT_INDIRECT_CALLABLE EXPORT_WEXT_HANDLER NOKPROBE_SYMBOL ALLOW_ERROR_INJECTION
  STACK_FRAME_NON_STANDARD* ANNOTATE_NOENDBR_SYM __ADDRESSABLE BTF_ID_FLAGS
  module_init module_exit *_initcall *_initcall_sync __initcall __exitcall __setup early_param
  module_driver module_*_driver module_*_driver_probe builtin_*_driver builtin_*_driver_probe
  module_param* core_param MODULE_PARM_DESC MODULE_DEVICE_TABLE MODULE_ALIAS*
  DECLARE_PCI_FIXUP_* BUILD_BUG_ON*`;

/** These declare their first argument, and hand it the functions that the others name. */
const DECLARE_FIRST = `
  DECLARE_WORK DECLARE_DELAYED_WORK DECLARE_DEFERRABLE_WORK DECLARE_TASKLET* DEFINE_TIMER
  DEFINE_IRQ_WORK DEFINE_KTHREAD_*WORK DEFINE_STATIC_CALL* DEFINE_FREE DEFINE_CLASS EXTEND_CLASS
  DEFINE_GUARD*
  DEFINE_SIMPLE_ATTRIBUTE* DEFINE_DEBUGFS_ATTRIBUTE* DEVICE_ATTR SENSOR_DEVICE_ATTR IIO_DEVICE_ATTR
  *_DEV_PM_OPS *_OF_DECLARE IRQCHIP_DECLARE`;

let patterns: [nothing: RegExp, first: RegExp] | undefined;

function anyOf(names: string): RegExp {
  return new RegExp(`^(?:${names.trim().split(/\s+/).join("|").replaceAll("*", "\\w*")})$`);
}

/** How many of its leading arguments a macro may declare. `Infinity` if nothing is known of it. */
export function declarableArguments(macro: string): number {
  // No listed name is longer, and a limit keeps the patterns with several stars quick.
  if (macro.length > 64) return Infinity;
  const [nothing, first] = (patterns ??= [anyOf(DECLARE_NOTHING), anyOf(DECLARE_FIRST)]);
  return nothing.test(macro) ? 0 : first.test(macro) ? 1 : Infinity;
}
