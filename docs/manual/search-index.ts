import Slugger from 'github-slugger'
import { type ComponentMeta, SECTIONS } from '../../packages/meta/src/types.ts'
import { memberAnchor } from '../../packages/meta/src/runtime/anchors.ts'
import { apiAnchor } from './outline.ts'
import type { Page } from './pages.ts'

export interface SearchEntry {
  label: string
  /** Where it is, or for a page what it is about. */
  context: string
  to: string
  kind: 'page' | 'heading' | 'member'
}

export function searchEntries(
  { path, title, description, body }: Page,
  described: ComponentMeta[],
): SearchEntry[] {
  const slugger = new Slugger()
  const headings = [...body.replace(/^```[^]*?^```/gm, '').matchAll(/^#{2,3} (.+)/gm)].map(
    ([, text]): SearchEntry => {
      const label = text!.replaceAll('`', '')
      // As Nuxt Content writes its ids.
      const id = slugger.slug(label).replace(/-+/g, '-').replace(/^-|-$/g, '').replace(/^\d/, '_$&')
      return { label, context: title, to: `${path}#${id}`, kind: 'heading' }
    },
  )
  const members = described.flatMap((meta): SearchEntry[] => [
    { label: meta.name, context: `${title} API`, to: `${path}#${apiAnchor(meta.name)}`, kind: 'heading' },
    ...SECTIONS.flatMap((section) =>
      meta[section].map(({ name }): SearchEntry => ({
        label: name,
        context: `${meta.name} ${section}`,
        to: `${path}#${memberAnchor(`${meta.name}-${section}`, name)}`,
        kind: 'member',
      })),
    ),
  ])
  return [{ label: title, context: description, to: path, kind: 'page' }, ...headings, ...members]
}
