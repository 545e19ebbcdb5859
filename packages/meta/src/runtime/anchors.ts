/** The id of a member's row in the table whose ids start with `table`. */
export const memberAnchor = (table: string, member: string): string =>
  `${table}-${member.replace(/[^\w-]+/g, '-')}`
