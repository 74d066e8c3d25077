// Tags of Doxygen, Javadoc and their like, which read as descriptions when a colon follows.

const SECTIONS: Record<string, string> = {
  "Return:": "ret retval retvals returnval returnvalue return_value",
  "Note:": "note notes remark remarks warning warnings attention caution important",
  "Example:": "example examples",
  "Context:": "locking",
  "Description:": "description details",
  "":
    "param params tparam brief see seealso since deprecated author authors copyright todo fixme " +
    "bug pre post precondition postcondition invariant throw throws",
};

const SECTION_BY_TAG = new Map(
  Object.entries(SECTIONS).flatMap(([section, tags]) =>
    tags.split(" ").map((tag) => [tag, section]),
  ),
);

/**
 * The section that kernel-doc has for such a tag, or "" if it has none. Undefined for other names.
 */
export function sectionForTag(name: string): string | undefined {
  // In lower case, it is a common name for a parameter.
  return name === "Context" ? "Context:" : SECTION_BY_TAG.get(name.toLowerCase());
}
