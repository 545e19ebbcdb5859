const DIRECTIVE =
  /^\s*(?:(?:es|ox|style|ts|markdown|html)lint(?:-(?:disable|enable|env)|:|\s+[\w@/-]+\s*:)|(?:prettier|biome|oxfmt|deno-lint|dprint)-ignore|(?:istanbul|[cv]8) ignore|c[sS]pell:|noinspection\s|suppress [A-Z]|@ts-(?:ignore|expect-error|nocheck|check)|@vue-(?:ignore|skip|expect-error|generic)|@(?:unocss|formatter)[-:]|@jsx|#(?:end)?region\b)/

/** Whether a comment speaks to a tool rather than to a reader. */
export const isDirective = (comment: string): boolean => DIRECTIVE.test(comment)
