// A Standard Schema cannot be read, only asked. So it is asked about objects that hold nothing.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type ShallowRef, shallowRef } from 'vue'
import { isPromise } from '../model/values.ts'
import { isIndex } from '../model/write-path.ts'
import {
  ask,
  type Issue,
  keysOf,
  offersChoices,
  type Questions,
} from '@strapvue/data/schema/schema-issues.ts'

const PROBES = { null: null, empty: '', false: false, one: 1, list: [] }

/** For each key that an object cannot do without: the probes that it accepts, and `choices` if it is a union. */
type Demands = Map<string, Set<keyof typeof PROBES | 'choices'>>

/** For each object on a path, from the top: the property that says which variant of a union it is, if any. */
type Tags = (object | undefined)[]

const wrap = (parents: string[], tags: Tags, inner: object) =>
  parents.reduceRight(
    (value: object, key, depth) => (isIndex(key) ? [value] : { ...tags[depth], [key]: value }),
    { ...tags[parents.length], ...inner },
  )

function* findDemands(parents: string[], tags: Tags): Questions<Demands> {
  function* refusedIn(object: object): Questions<Map<string, Issue>> {
    const { issues = [] } = yield wrap(parents, tags, object)
    const own = issues.filter((issue) => keysOf(issue).slice(0, -1).join('.') === parents.join('.'))
    return new Map(own.map((issue) => [keysOf(issue).at(-1) ?? '', issue]))
  }

  const demands: Demands = new Map([...(yield* refusedIn({})).keys()].map((key) => [key, new Set()]))
  for (const [name, probe] of Object.entries(PROBES) as [keyof typeof PROBES, unknown][]) {
    const keys = [...demands.keys()].filter((key) => name !== 'one' || demands.get(key)!.has('false'))
    if (!keys.length) continue
    const refused = yield* refusedIn(Object.fromEntries(keys.map((key) => [key, probe])))
    for (const key of keys) {
      const issue = refused.get(key)
      if (!issue || offersChoices(issue)) demands.get(key)!.add(issue ? 'choices' : name)
    }
  }
  return demands
}

/** Makes a function that tells whether a schema would refuse a field that is left empty. */
export function createRequiredTest(schema: StandardSchemaV1, valueAt: (keys: string[]) => unknown) {
  const known = new Map<string, ShallowRef<Demands | undefined>>()

  function demandsOf(parents: string[], tags: Tags) {
    const shape = parents.map((key) => (isIndex(key) ? '0' : key))
    const name = JSON.stringify([shape, { ...tags }])
    if (!known.has(name)) {
      // A schema whose own code stumbles over an empty object just gives no marks.
      try {
        const found = ask(schema, findDemands(shape, tags))
        const holder = shallowRef(isPromise(found) ? undefined : found)
        known.set(name, holder)
        if (isPromise(found))
          found.then(
            (late) => (holder.value = late),
            () => {},
          )
      } catch {
        known.set(name, shallowRef())
      }
    }
    return known.get(name)!.value
  }

  /** Without its tag, a union asks for nothing else. So it is asked again with the tag that the model has. */
  function demandOf(keys: string[]) {
    const tags: Tags = []
    for (const [depth, key] of keys.entries()) {
      const parents = keys.slice(0, depth)
      const [only, other] = (!isIndex(key) && demandsOf(parents, [...tags])) || []
      const tag =
        only && !other && only[0] !== key && only[1].has('choices') && valueAt([...parents, only[0]])
      tags.push(tag && /string|number/.test(typeof tag) ? { [only[0]]: tag } : undefined)
    }
    return demandsOf(keys.slice(0, -1), tags)?.get(keys.at(-1)!)
  }

  return function isRequired(keys: string[], blank?: unknown, heldText = false): boolean {
    if (!keys.length || isIndex(keys.at(-1)!)) return true
    const takes = demandOf(keys)
    if (!takes) return false
    const coerces = takes.has('false') && takes.has('one')
    const isAllowed =
      blank === false
        ? takes.has('false') || takes.has('null')
        : !coerces &&
          (takes.has('null') ||
            (Array.isArray(blank)
              ? takes.has('list')
              : takes.has('empty') && (heldText || takes.has('choices'))))
    return !isAllowed && isRequired(keys.slice(0, -1))
  }
}
