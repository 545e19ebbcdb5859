import { computed, type Ref } from 'vue'

/** Where a pager stands, and how it moves. */
export function usePagination(
  total: () => number,
  page: Ref<number>,
  pageSize: Ref<number>,
  onChange: (position: { page: number; pageSize: number }) => void,
) {
  const perPage = () => Math.max(1, pageSize.value || 1)
  const pageCount = computed(() => Math.max(1, Math.ceil(total() / perPage())))
  const current = computed(() => Math.max(1, Math.min(Math.trunc(page.value) || 1, pageCount.value)))
  const range = computed(() => ({
    first: Math.min(total(), (current.value - 1) * perPage() + 1),
    last: Math.min(total(), current.value * perPage()),
    total: total(),
  }))
  const exists = (target: number) => target >= 1 && target <= pageCount.value

  function go(target: number, itemsPerPage = pageSize.value) {
    if (!exists(target) || (target === page.value && itemsPerPage === pageSize.value)) return
    pageSize.value = itemsPerPage
    page.value = target
    onChange({ page: target, pageSize: itemsPerPage })
  }

  return { pageCount, current, range, exists, go }
}
