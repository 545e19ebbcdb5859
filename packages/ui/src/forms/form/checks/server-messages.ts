export type Messages = Map<string, string[]>

const MAX_DEPTH = 32
const MAX_NODES = 100_000
/** Keys under which servers put what concerns the object as a whole. */
const WHOLE = ['non_field_errors', 'nonFieldErrors', '__all__', '_errors', '$']
const TEXT_KEYS = [
  'msg',
  'message',
  'defaultMessage',
  'errorMessage',
  'detail',
  'reason',
  'title',
  'string',
  'error',
  'code',
]
const PATH_KEYS = [
  'path',
  'field',
  'fieldName',
  'attr',
  'attribute',
  'property',
  'propertyPath',
  'propertyName',
  'param',
  'name',
]

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** `Lines[1].Price`, `lines[1][price]` and `$.lines[1].price` are all the same three keys. */
const keysOf = (path: string) => path.split(/[.[\]]+/).filter((key) => key && !WHOLE.includes(key))

function pointerKeys(pointer: string) {
  const keys = pointer
    .replace(/^#?\/data(\/attributes|\/relationships(?=\/))?(?=\/|$)/, '')
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
  return pointer.includes('/relationships/') ? keys.slice(0, 1) : keys.filter(Boolean)
}

/** The path that an entry names for itself, as FastAPI's `loc` and JSON:API's pointer do. */
function locationOf(entry: Record<string, unknown>): string[] {
  const source = isRecord(entry.source) ? entry.source : entry
  if (typeof source.pointer === 'string') return pointerKeys(source.pointer)
  if (Array.isArray(entry.loc))
    return entry.loc
      .filter((key, index) => key !== '__root__' && (index || !/^(body|query|path|header|cookie)$/.test(key)))
      .map(String)
  const named = source.parameter ?? PATH_KEYS.map((key) => entry[key]).find((path) => path != null)
  if (Array.isArray(named)) return named.map((key) => String(isRecord(key) ? key.key : key))
  return typeof named === 'string' ? keysOf(named) : []
}

const textOf = (entry: Record<string, unknown>) =>
  TEXT_KEYS.map((key) => entry[key]).find((text) => text && typeof text === 'string') as string | undefined

/** Gathers every message in a tree of them. With `isSeveral`, the list holds several trees, not the rows of one. */
export function collectMessages(tree: unknown, isSeveral = false): Messages {
  const messages: Messages = new Map()
  let nodes = 0

  function add(keys: string[], text: string) {
    const path = keys.join('.')
    const known = messages.get(path) ?? []
    if (text.trim() && !known.includes(text)) messages.set(path, [...known, text])
  }

  function visit(node: unknown, keys: string[], depth: number) {
    if (typeof node === 'string') return add(keys, node)
    if (typeof node !== 'object' || !node || depth > MAX_DEPTH || ++nodes > MAX_NODES) return
    for (const [key, child] of Object.entries(node)) {
      const inList = Array.isArray(node)
      // Under a key, `{ message }` is one message only beside a code; otherwise it is a field of that name.
      const isEntry =
        isRecord(child) && (inList || child instanceof Error || 'code' in child || 'type' in child)
      const text = isEntry && (inList || typeof child.message === 'string') && textOf(child)
      const own = inList ? keys : [...keys, ...keysOf(key)]
      if (text) add(own.length ? own : locationOf(child), text)
      else visit(child, inList && typeof child !== 'string' ? [...keys, key] : own, depth + 1)
    }
  }

  for (const root of isSeveral ? (tree as unknown[]) : [tree]) visit(root, [], 0)
  return messages
}
