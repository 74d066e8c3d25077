// What kernel-doc makes of a comment's text, and what docutils then says of it.

export { FileMarkup, type MarkupFault } from "./file-markup.js";
export { namesDefinedIn } from "./names.js";
