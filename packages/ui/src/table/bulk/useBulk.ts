import type { Flat } from '@strapvue/data/engine/shape.ts'
import { ConflictError } from '@strapvue/data/errors.ts'
import { useConfirm } from '../../overlays/useConfirm.ts'
import { useToast } from '../../overlays/useToast.ts'
import { batchMessages } from '../batch/messages.ts'
import type { TableContext } from '../context.ts'
import { reasonOf } from '../useTableMessages.ts'
import { createBulkWork, type Reckoning } from './bulk-work.ts'

const WORDS = {
  update: { title: 'bulkTitle', label: 'bulkConfirm', refused: 'bulkRefused', done: 'changedRows' },
  remove: { title: 'deleteTitle', label: 'delete', refused: 'deleteRefused', done: 'deleted' },
} as const

/** Asks the user to confirm a count, and asks again whenever that no longer holds. */
export function useBulk(table: TableContext) {
  const { rows, selection } = table
  const t = batchMessages(table.config)
  const [confirm, toast] = [useConfirm(), useToast()]
  const work = createBulkWork(table)
  const sparedText = (count: number) => (count > 0 ? t('spared', { count }) : '')

  /** Tells whether it is over, as against cancelled. */
  async function carryOut(action: keyof typeof WORDS, reckon: () => Promise<Reckoning>): Promise<boolean> {
    const words = WORDS[action]
    let { count, spared } = await reckon()
    for (let lead = ''; count; lead = t('countChanged')) {
      const message = [lead, t('deleteMessage'), sparedText(spared)].filter(Boolean).join(' ')
      const color = action === 'remove' ? 'danger' : undefined
      if (
        !(await confirm({ title: t(words.title, { count }), message, confirmLabel: t(words.label), color }))
      )
        return false
      // The guards are asked again, since the question may have stood for long.
      const now = await reckon()
      spared = now.spared
      try {
        const done = await now.run(count)
        const kept = sparedText(spared + count - done)
        if (kept) toast.warning(kept, { title: t(words.done, { count: done }) })
        else toast.success(t(words.done, { count: done }))
        if (selection.matching.value) selection.clear()
        rows.reload()
        return true
      } catch (error) {
        if (!(error instanceof ConflictError) || error.count === undefined) throw error
        count = error.count
        rows.refresh()
      }
    }
    toast.warning(t(words.refused))
    return true
  }

  return {
    update: (values: Flat) => carryOut('update', () => work.update(values)),
    async removeMatching() {
      try {
        await carryOut('remove', work.remove)
      } catch (error) {
        toast.error(`${t('deleteFailed')} ${reasonOf(error)}`.trim())
        table.reportError(error)
      }
    },
  }
}
