import { parseDate } from '@internationalized/date'
import { computed, getCurrentInstance, onMounted, type Ref, shallowRef, watch } from 'vue'
import { toLocalIso } from '@strapvue/data/values/stored-date.ts'
import { fitToMode } from '@strapvue/data/values/iso.ts'
import { useCalendar } from './useCalendar.ts'
import type { DateProps } from './useDateValue.ts'

interface MonthOptions {
  month: Ref<string | undefined>
  days: Readonly<Ref<(string | undefined)[]>>
  hasFocus: () => boolean
  onPage: (days: { start: string; end: string }) => void
}

/** A calendar that stays on the page: it follows its value and `month`, and tells which days it shows. */
export function useShownMonth(limits: DateProps, { month, days, hasFocus, onPage }: MonthOptions) {
  // The server's day may be another, so the page hydrates with that one.
  const serverDay = shallowRef((getCurrentInstance()!.vnode.el as HTMLElement | null)?.dataset?.svToday)
  const wanted = () => toLocalIso(month.value)?.slice(0, 7)
  const firstDay = () => days.value.find(Boolean)
  const start = wanted() ? (days.value.find((day) => day?.startsWith(wanted()!)) ?? wanted()) : firstDay()
  const calendar = useCalendar(
    {
      mode: 'date',
      limits,
      start,
      get today() {
        return serverDay.value
      },
    },
    1,
  )
  const show = (iso?: string) => iso && calendar.moveTo(parseDate(fitToMode(iso, 'date')))
  const shown = computed(() => calendar.cursor.value.toString().slice(0, 7))

  watch(wanted, (iso) => iso !== shown.value && show(iso))
  watch(firstDay, (day) => hasFocus() || show(day))
  watch(shown, (iso) => (month.value = iso))

  function visibleDays() {
    const cells = calendar.view.value === 'date' ? calendar.pages.value[0]!.rows.flat() : undefined
    return cells && `${cells[0]!.iso} ${cells.at(-1)!.iso}`
  }

  onMounted(() => {
    serverDay.value = undefined
    if (!start) calendar.moveTo(calendar.today)
    const tell = (ends?: string) => ends && onPage({ start: ends.slice(0, 10), end: ends.slice(11) })
    watch(visibleDays, tell, { immediate: true })
  })

  return calendar
}
