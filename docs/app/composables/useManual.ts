import { apiAnchor, outline } from '../../manual/outline.ts'

/** The list of pages, for the menu, for previous and next, and for links to types. */
export async function useManual() {
  const { data } = await useAsyncData(
    'manual',
    () => queryCollection('manual').select('path', 'title', 'category', 'types').all(),
    {
      getCachedData: (key, nuxt) => nuxt.payload.data[key] ?? nuxt.static.data[key],
    },
  )
  const sections = outline(data.value ?? [])
  const pages = sections.flatMap((section) => section.pages)
  return {
    sections,
    pages,
    typePaths: pages.flatMap(({ path, types }) =>
      (types ?? []).map((name) => [name, `${path}#${apiAnchor(name)}`] as const),
    ),
  }
}
