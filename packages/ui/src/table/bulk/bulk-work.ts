import { assignFlat, type Flat } from '@strapvue/data/engine/shape.ts'
import { ConflictError, RefusalError } from '@strapvue/data/errors.ts'
import type { DataSource, MatchingOptions } from '@strapvue/data/source.ts'
import { getPath } from '@strapvue/data/values/path.ts'
import { createQuery, joinFilters, type QueryPageOptions } from '@strapvue/query/query.ts'
import { batchMessages } from '../batch/messages.ts'
import { createSaver, type Failures } from '../batch/save-changes.ts'
import type { TableContext } from '../context.ts'
import { matchingBatches } from '../export/batches.ts'
import type { Row } from '../inputs.ts'
import { searchFieldsOf } from '../rows/server-request.ts'
import type { RowKey } from '../types.ts'

const MAX_JUDGED = 10_000

/** Which rows a bulk change would reach now. */
export interface Reckoning {
  count: number
  spared: number
  /** Gives how many rows it changed. It throws a `ConflictError` with a count if that no longer holds. */
  run: (expected: number) => Promise<number>
}

/** The table's query as a source takes it for all matching rows. */
function matchingQuery({ props, query, config }: TableContext): QueryPageOptions {
  const { searchText, searchModel, filter, timeZone = config.timeZone } = query.current.value
  const searchFields = query.current.value.searchFields ?? (searchText ? searchFieldsOf(props) : undefined)
  const joined = joinFilters('and', [props.sourceFilter, filter])
  return createQuery({ searchText, searchFields, searchModel, filter: joined, timeZone })
}

/** Changes to the selection, or to all matching rows, under the guards and rules of a single row. */
export function createBulkWork(table: TableContext) {
  const { props, config, rows, selection, editing, link, output, columns } = table
  const t = batchMessages(config)
  const isSelectable = (row: Row) => typeof props.selectable !== 'function' || selection.canSelect(row)

  /** The app's guards are functions, so only with one of those are the rows fetched. */
  async function protectedKeys(mayChange: (row: Row) => boolean): Promise<RowKey[]> {
    const keys: RowKey[] = []
    for await (const { items, total } of matchingBatches(output.source, 1000, new AbortController().signal)) {
      if (total > MAX_JUDGED) throw new RefusalError(t('tooManyToJudge', { limit: MAX_JUDGED }))
      keys.push(...items.filter((row) => !mayChange(row) || !isSelectable(row)).map(rows.keyOf))
    }
    return keys
  }

  async function reckonMatching(
    source: DataSource,
    guard: ((row: Row) => boolean) | false,
    write: (query: QueryPageOptions, options: MatchingOptions) => Promise<number>,
  ): Promise<Reckoning> {
    await link.value!.settle()
    const query = matchingQuery(table)
    const unticked = selection.matching.value?.except
    if (!unticked) throw new RefusalError(t('countChanged'))
    const isGuarded = guard || typeof props.selectable === 'function'
    const guarded = isGuarded ? await protectedKeys(guard || (() => true)) : []
    const except = [...new Set([...unticked, ...guarded])]
    const { total } = await source.list({ ...query, pageItems: 1 })
    return {
      count: Math.max(0, total - except.length),
      spared: except.length - unticked.size,
      run: (expected) => write(query, { except, expected }),
    }
  }

  function refuse(failures: Failures, current: Map<RowKey, Row | undefined>): never {
    const [first] = columns.shown.value
    const [key, { errors }] = [...failures][0]!
    const row = current.get(key)
    const name = row ? first!.textIn(row) : String(key)
    const more = failures.size > 1 ? ` ${t('problems', { count: failures.size })}` : ''
    throw new RefusalError(
      Object.fromEntries(
        Object.entries(errors).map(([field, message]) => [field, `${name}: ${message}${more}`]),
      ),
    )
  }

  async function reckonSelected(source: DataSource | undefined, values: Flat): Promise<Reckoning> {
    const saver = createSaver(table, source)
    const fields = Object.keys(values)
    const keys = [...selection.keys.value]
    const current = await saver.readCurrent(keys)
    const open = keys.filter((key) => {
      const row = current.get(key)
      return row && isSelectable(row) && !saver.isLocked(row, fields)
    })
    const previousOf = (key: RowKey) =>
      Object.fromEntries(fields.map((field) => [field, getPath(current.get(key), field)]))
    const { passed, failures } = await saver.judge(
      open.map((key) => ({ key, values, previous: previousOf(key) })),
    )
    if (failures.size) refuse(failures, current)

    async function run(expected: number) {
      if (expected !== passed.length) throw new ConflictError([], passed.length)
      const failed: Failures = new Map()
      if (source) {
        const attempt = saver.toBatch(passed)
        await source.update!(attempt.batch.update).catch((error) =>
          refuse(saver.failuresIn(error, attempt), current),
        )
      } else
        for (const change of passed) {
          const failure = await saver.saveOne(change)
          if (failure) failed.set(change.key, failure)
        }
      if (!failed.size) return passed.length
      // Those that failed stay selected, for another try.
      selection.set(
        keys.filter((key) => !failed.has(key)),
        false,
      )
      rows.reload()
      return refuse(failed, current)
    }
    return { count: passed.length, spared: keys.length - passed.length, run }
  }

  return {
    update(values: Flat): Promise<Reckoning> {
      const source = link.value?.sourceToSaveTo()
      if (!selection.matching.value) return reckonSelected(source, values)
      const saver = createSaver(table, source)
      const fields = Object.keys(values)
      const dependsOnRow = props.columns.some(
        ({ field, readonly, visible }) =>
          field in values && [readonly, visible].some((lock) => typeof lock === 'function'),
      )
      // A source in this page runs no rules of its own.
      const check = (_: Row, stored: Row) => saver.check.validateNow(values, stored)
      return reckonMatching(
        source!,
        (!!props.canEdit || dependsOnRow) && ((row) => !saver.isLocked(row, fields)),
        (query, options) => source!.updateMatching!(query, assignFlat({}, values), { ...options, check }),
      )
    },
    remove() {
      const source = link.value!.sourceToRemoveFrom()!
      return reckonMatching(source, !!props.canRemove && editing.canRemove, source.removeMatching!)
    },
  }
}
