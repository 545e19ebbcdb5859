import { onMounted, shallowRef, watch } from 'vue'
import { refuseFailedResponse } from '../../foundation/dom/failed-response.ts'
import { useTable } from '../context.ts'
import { groupMessages } from '../groups/group-text.ts'
import { useAddressBar } from '../state/address-bar.ts'
import type { SavedView } from '../types.ts'
import { reasonOf } from '../useTableMessages.ts'
import { fromLinkText, fromView, isView, localStore, toLinkText, toView } from './view-format.ts'

const NOTHING_ASKED = {
  searchText: undefined,
  searchFields: undefined,
  searchModel: undefined,
  filter: undefined,
  groupBy: undefined,
  aggregates: undefined,
  timeZone: undefined,
}

/** The views that a user has named, and the one that a link brings. */
export function useViews() {
  const { props, query, columns, notice, restored, reportError } = useTable()
  const t = groupMessages()
  const address = useAddressBar()
  const views = shallowRef<SavedView[]>([])
  const store = () => (typeof props.views === 'string' ? localStore(props.views) : props.views!)
  const parameter = () =>
    `view.${typeof props.views === 'string' ? props.views : (props.views!.name ?? 'table')}`
  const current = (name: string) => toView(name, query.current.value, columns.state.value)

  /** Reads the store anew before each change, since another tab may have written to it. */
  async function update(change?: (stored: SavedView[]) => SavedView[]) {
    const stored = await store().load()
    if (!Array.isArray(stored)) throw new TypeError('Strapvue: the stored views are not a list.')
    const next = change?.(stored) ?? stored
    if (change) await refuseFailedResponse(await store().save(next))
    views.value = next.filter(isView)
  }

  function tell(error: unknown) {
    notice.value = `${t('viewsFailed')} ${reasonOf(error)}`.trim()
    reportError(error)
  }

  function apply(view: SavedView | undefined) {
    try {
      const searchKeys = columns.searchFields.value.map(({ field }) => field)
      const version = props.groupable ? 2 : props.queryVersion
      const { query: asked, state } = fromView(view!, { fields: columns.all.value, searchKeys, version })
      query.update({ ...NOTHING_ASKED, ...asked, pageIndex: 1 })
      columns.change(state)
    } catch (error) {
      notice.value = `${t('viewUnreadable')} ${view ? reasonOf(error) : ''}`.trim()
    }
  }

  async function openLink() {
    const text = address.read().find(([name]) => name === parameter())?.[1]
    if (text == null) return
    // Or a reload would undo what the user has changed since.
    await address.write(
      address.read().filter(([name]) => name !== parameter()),
      'replace',
    )
    apply(fromLinkText(text))
  }

  onMounted(() => watch(restored, (isRestored) => isRestored && openLink(), { immediate: true }))
  address.onChange(() => restored.value && void openLink())
  const isOther = (name: string) => (view: SavedView) => !isView(view) || view.name !== name

  return {
    t,
    views,
    apply,
    refresh: () => update().catch(tell),
    isCurrent: (view: SavedView) => JSON.stringify(current(view.name)) === JSON.stringify(view),
    /** Throws if the store does. */
    save: (name: string) => update((stored) => [...stored.filter(isOther(name)), current(name)]),
    remove: ({ name }: SavedView) => update((stored) => stored.filter(isOther(name))).catch(tell),
    linkTo(view: SavedView): string {
      const url = new URL(location.href)
      const added = `${encodeURIComponent(parameter())}=${toLinkText(view)}`
      // A router that lives in the fragment reads its parameters there.
      if (url.hash.startsWith('#/')) url.hash += (url.hash.includes('?') ? '&' : '?') + added
      else url.search += (url.search ? '&' : '') + added
      return url.href
    },
  }
}
