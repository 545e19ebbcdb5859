import { offersTool } from '../settings.ts'
import type { EngineContext } from './types.ts'

/** Does what a link, button or bookmark of the document names. As with keys, a tool that the app left out stays out. */
export function runNamedAction(action: string, { commands, settings, state }: EngineContext): void {
  const actions = new Map<string, false | (() => unknown)>([
    ['NextPage', commands.nextPage],
    ['PrevPage', commands.previousPage],
    ['FirstPage', () => commands.goToPage(1)],
    ['LastPage', () => commands.goToPage(state.pageCount)],
    ['Print', offersTool(settings, 'print') && commands.print],
    ['SaveAs', offersTool(settings, 'download') && commands.download],
  ])
  const run = actions.get(action)
  if (run) run()
}
