import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { type ComponentMeta, type PropMember, SECTIONS } from '../../packages/meta/src/types.ts'
import { docsRoot, type Page } from './pages.ts'

export const DEMO_TAG = /^::demo\{name="([^"]+)"\}\n::$/gm

const cell = (text = '') => text.replaceAll('|', '\\|').replace(/\s*\n\s*/g, ' ')
const code = (text?: string) => (text ? cell(text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``) : '')

function row({
  name,
  description,
  type,
  deprecated,
  required,
  values = [],
  default: value,
}: Partial<PropMember>) {
  const notes = [
    required && 'Required.',
    description,
    values.some((choice) => !type?.includes(choice)) && `One of ${values.join(', ')}.`,
    deprecated !== undefined && `Deprecated. ${deprecated}`,
  ]
  return `| ${code(name)} | ${cell(notes.filter(Boolean).join(' '))} | ${code(type)} | ${code(value)} |`
}

function tables(meta: ComponentMeta): string {
  const sections = SECTIONS.filter((section) => meta[section].length).map((section) =>
    [
      `#### ${meta.name} ${section}\n`,
      '| Name | Description | Type | Default |',
      '|---|---|---|---|',
      ...meta[section].map(row),
    ].join('\n'),
  )
  const definitions = Object.values(meta.references)
  const types = definitions.length ? [`\`\`\`ts\n${definitions.join('\n\n')}\n\`\`\``] : []
  return [`### ${meta.name}`, meta.description, ...sections, ...types].join('\n\n')
}

/** A page as plain Markdown, with each demo's source and the API tables written out. */
export function markdownTwin(page: Page, described: ComponentMeta[]): string {
  const body = page.body.replace(
    DEMO_TAG,
    (_, name: string) =>
      `\`\`\`vue\n${readFileSync(join(docsRoot, 'app/demos', `${name}.vue`), 'utf8')}\`\`\``,
  )
  const api = described.length ? ['## API', ...described.map(tables)] : []
  return `${[`# ${page.title}`, `> ${page.description}`, body.trim(), ...api].join('\n\n')}\n`
}
