/** `SYSCALL_DEFINE2(name, type1, arg1, type2, arg2)` and its kin, for 0 to 6 parameters. */
function systemCalls(macro: string, prefix: string): Record<string, string> {
  const table: Record<string, string> = {};
  for (let count = 0; count <= 6; count++) {
    const pairs = Array.from({ length: count }, (_, n) => [`type${n}`, `arg${n}`]);
    const parameters = pairs.map((pair) => pair.join(" ")).join(", ") || "void";
    table[`${macro}${count}(${["name", ...pairs.flat()].join(", ")})`] =
      `long ${prefix}##name(${parameters})`;
  }
  return table;
}

const TRACEPOINT = "void name(proto) __kdoc_alias(trace_##name)";

/**
 * The macros of Linux that hide a name, in the form of the config file's `macros`.
 * A body need only give the shape that a comment describes, not the real expansion.
 */
export const BUILTIN_MACROS: Record<string, string> = {
  "struct_group(name, members...)": "__kdoc_group struct { members } name",
  "struct_group_attr(name, attrs, members...)": "__kdoc_group struct { members } name",
  "struct_group_tagged(tag, name, members...)": "__kdoc_group struct tag { members } name",
  "__struct_group(tag, name, attrs, members...)": "__kdoc_group struct { members } name",

  "DECLARE_BITMAP(name, ...)": "long name[]",
  "DECLARE_HASHTABLE(name, ...)": "struct hlist_head name[]",
  "DECLARE_KFIFO(name, ...)": "struct kfifo name",
  "DECLARE_KFIFO_PTR(name, ...)": "struct kfifo name",
  "DECLARE_KHOSER_PTR(name, type)": "type name",
  "DECLARE_PHY_INTERFACE_MASK(name)": "long name[]",
  "__ETHTOOL_DECLARE_LINK_MODE_MASK(name)": "long name[]",
  "DEFINE_DMA_UNMAP_ADDR(name)": "long name",
  "DEFINE_DMA_UNMAP_LEN(name)": "int name",
  "DECLARE_PIDS(name, ...)": "struct pid *name[]",
  "DECLARE_FLEX_ARRAY(type, name)": "type name[]",
  "__DECLARE_FLEX_ARRAY(type, name)": "type name[]",
  "TRAILING_OVERLAP(type, name, array, members...)": "__kdoc_optional type name; members",
  "__TRAILING_OVERLAP(type, name, array, attrs, members...)": "__kdoc_optional type name; members",
  "VIRTIO_DECLARE_FEATURES(name)": "long name; __kdoc_optional long name##_array[], name##_ex[]",

  "__cacheline_group_begin(...)": "",
  "__cacheline_group_end(...)": "",
  "__cacheline_group_begin_aligned(...)": "",
  "__cacheline_group_end_aligned(...)": "",

  "context_lock_struct(name, ...)": "struct name",

  "DEFINE_IDTENTRY_IRQ(name)": "void name(struct pt_regs *regs, u32 vector)",
  "DECL_BUCKET_PARAMS(size, buckets)": "long size, void *buckets",

  ...systemCalls("SYSCALL_DEFINE", "sys_"),
  ...systemCalls("COMPAT_SYSCALL_DEFINE", "compat_sys_"),

  "TP_PROTO(...)": "__VA_ARGS__",
  "TRACE_EVENT(name, proto, ...)": TRACEPOINT,
  "TRACE_EVENT_FN(name, proto, ...)": TRACEPOINT,
  "TRACE_EVENT_CONDITION(name, proto, ...)": TRACEPOINT,
  "TRACE_EVENT_FN_COND(name, proto, ...)": TRACEPOINT,
  "DEFINE_EVENT(class, name, proto, ...)": TRACEPOINT,
  "DEFINE_EVENT_FN(class, name, proto, ...)": TRACEPOINT,
  "DEFINE_EVENT_CONDITION(class, name, proto, ...)": TRACEPOINT,
  "DEFINE_EVENT_PRINT(class, name, proto, ...)": TRACEPOINT,
};
