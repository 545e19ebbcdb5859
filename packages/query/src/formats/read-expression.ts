import { QueryError, quote } from '../query-error.ts'
import { type Filter, FILTER_ACTIONS, type QueryValue, type SortItem, takesValue } from '../query.ts'
import { readInstant } from './json.ts'
import { checkDepth, type QueryLimits } from './limits.ts'
import { BIGINT, MATCH_CASE_SUFFIX, NUMBER, SHORT_ACTIONS } from './write-expression.ts'

const TOKEN = /'[^']*(?:''[^']*)*'|[(),']|[^\s(),']+/g
const CONSTANTS = new Map<string, QueryValue>([
  ['true', true],
  ['false', false],
  ['null', null],
])

const isLogic = (token?: string): token is 'and' | 'or' => token === 'and' || token === 'or'
const unquote = (token: string) => token.slice(1, -1).replaceAll("''", "'")

/** A recursive-descent reader for the text of one URL parameter. Each method reads the whole text. */
export function expressionReader(text: string, parameter: string, limits: QueryLimits) {
  const tokens = [...text.matchAll(TOKEN)]
  let position = 0
  const peek = () => tokens[position]?.[0]

  function fail(expected: string): never {
    const found = peek() === "'" ? 'a quote that is not closed' : peek() ? quote(peek()) : 'the end'
    const column = (tokens[position]?.index ?? text.length) + 1
    throw new QueryError(parameter, `expected ${expected} at character ${column}, found ${found}`)
  }

  function accept(token: string) {
    const found = peek() === token
    if (found) position++
    return found
  }

  function close<T>(result: T): T {
    return accept(')') ? result : fail('")"')
  }

  function word(expected: string) {
    const token = peek()
    if (!token || /^[(),']$/.test(token) || isLogic(token)) fail(expected)
    position++
    return token
  }

  function name() {
    const token = word('a field')
    return token.startsWith("'") ? unquote(token) : token
  }

  function commaList<T>(entry: () => T): T[] {
    const entries = !peek() || peek() === ')' ? [] : [entry()]
    while (entries.length && accept(',')) entries.push(entry())
    return entries
  }

  function value(depth = 1): QueryValue {
    if (accept('(')) {
      checkDepth(depth, parameter, limits)
      return close(commaList(() => value(depth + 1)))
    }
    if (peek()?.startsWith('@')) {
      const date = readInstant(peek()!.slice(1)) ?? fail('an instant such as @2025-01-31T15:30:00Z')
      position++
      return date
    }
    const token = word('a value')
    if (token.startsWith("'")) return unquote(token)
    if (BIGINT.test(token)) return BigInt(token.slice(0, -1))
    if (NUMBER.test(token)) return Number(token)
    return CONSTANTS.has(token) ? CONSTANTS.get(token)! : token
  }

  function condition(): Filter {
    const field = name()
    const matchCase = peek()?.endsWith(MATCH_CASE_SUFFIX)
    const written = matchCase ? peek()!.slice(0, -MATCH_CASE_SUFFIX.length) : (peek() ?? '')
    const action = FILTER_ACTIONS.find((known) => known === written || SHORT_ACTIONS[known] === written)
    if (!action) fail('an action')
    position++
    const hasValue = takesValue(action) || (peek() && peek() !== ')' && !isLogic(peek()))
    return { field, action, value: hasValue ? value() : undefined, matchCase }
  }

  function term(depth: number): Filter {
    const logic = peek()
    if (logic !== '(' && !isLogic(logic)) return condition()
    checkDepth(depth, parameter, limits)
    position++
    if (logic === '(') return close(sequence(depth + 1))
    if (!accept('(')) fail('"("')
    return close({ logic, filters: peek() === ')' ? [] : [term(depth + 1)] })
  }

  function sequence(depth: number): Filter {
    const filters = [term(depth)]
    const logic = peek()
    if (!isLogic(logic)) return filters[0]!
    while (accept(logic)) filters.push(term(depth))
    if (isLogic(peek())) fail('brackets where "and" and "or" meet')
    return { logic, filters }
  }

  function sortItem(): SortItem {
    if (accept('-')) return { field: name(), order: 'desc' }
    return peek()?.startsWith('-')
      ? { field: name().slice(1), order: 'desc' }
      : { field: name(), order: 'asc' }
  }

  function level(): { field: string; bucket?: string } {
    const first = name()
    return accept('(') ? close({ field: name(), bucket: first }) : { field: first }
  }

  function aggregate() {
    const [given, { field, bucket }] = [name(), level()]
    return { name: given, field, aggregate: bucket }
  }

  const whole = <T>(result: T): T => (peek() ? fail('the end') : result)

  return {
    filter: () => whole(sequence(1)),
    value: () => whole(value()),
    names: () => whole(commaList(name)),
    levels: () => whole(commaList(level)),
    aggregates: () => whole(commaList(aggregate)),
    sort: () => whole(commaList(sortItem)),
  }
}
