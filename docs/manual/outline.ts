const GUIDE = 'Guide'
const CATEGORIES = [
  GUIDE,
  'General',
  'Forms',
  'Table',
  'Documents',
  'Overlays',
  'Navigation',
  'Content',
  'Feedback',
]

/** Pages that come first in their section, in this order. The rest follow by title. */
const LEADING = [
  'installation',
  'forms',
  'server-errors',
  'data-sources',
  'importing',
  'source-protocol',
  'server-tables',
  'query-format',
  'pdf',
  'themes',
  'tailwind',
  'languages',
  'testing',
  'parameter-tables',
  'css-bundler',
  'bootstrapblazor',
  'performance',
  'limits',
  'upgrading',
  'validate-form',
  'editor-form',
  'record-form',
  'table',
  'pdf-reader',
]

interface Listed {
  path: string
  title: string
  category?: string
}

function rank({ path }: Listed) {
  const place = LEADING.indexOf(path.split('/').at(-1)!)
  return place < 0 ? LEADING.length : place
}

/** The manual's sections and pages in reading order. */
export function outline<Page extends Listed>(pages: Page[]): { title: string; pages: Page[] }[] {
  const sorted = pages.toSorted((a, b) => rank(a) - rank(b) || a.title.localeCompare(b.title, 'en'))
  return CATEGORIES.map((title) => ({
    title,
    pages: sorted.filter(({ category }) => (category ?? GUIDE) === title),
  }))
}

export const apiAnchor = (name: string): string => `api-${name}`

/** The outline as Markdown, with links to the pages' Markdown twins. */
export const linkedSections = (pages: (Listed & { description: string })[]): string[] =>
  outline(pages).map(({ title, pages }) =>
    [
      `## ${title}\n`,
      ...pages.map((page) => `- [${page.title}](.${page.path}.md): ${page.description}`),
    ].join('\n'),
  )
