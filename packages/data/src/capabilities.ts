import type { AnySource, SourceContext, WriteAction } from './source.ts'

export const WRITE_ACTIONS: readonly WriteAction[] = ['create', 'update', 'remove']

/** The writes that a source has a method for, and allows this user. */
export async function allowedWrites(source: AnySource, context?: SourceContext): Promise<WriteAction[]> {
  const allowed = source.can ? await source.can(context) : WRITE_ACTIONS
  return WRITE_ACTIONS.filter((action) => source[action] && allowed.includes(action))
}
