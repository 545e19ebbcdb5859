import { applyQuery } from '@strapvue/query'
import { shallowRef } from 'vue'

/** Mulberry32: the same seed gives the same run. */
export function createRandom(seed) {
  function next() {
    seed = (seed + 0x6d2b79f5) | 0
    let mixed = Math.imul(seed ^ (seed >>> 15), seed | 1)
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61)
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32
  }
  const below = (limit) => Math.floor(next() * limit)
  return { below, chance: (share) => next() < share, pick: (list) => list[below(list.length)] }
}

/** The truth that a table is checked against: rows that others change, behind a network that the test works. */
export function createWorld(random, { count, tree }) {
  const rows = new Map()
  const items = shallowRef([])
  const pending = []
  let lastId = 0
  let isPrompt = false

  const under = (parent) =>
    [...rows.values()].filter((row) => row.parent === parent).map((row) => ({ ...row }))
  const nested = (parent) => under(parent).map((row) => (tree ? { ...row, kids: nested(row.id) } : row))
  const publish = () => (items.value = nested(null))
  const family = (id) => [id, ...under(id).flatMap((row) => family(row.id))]
  const store = (row) => rows.set(row.id, { ...row, band: Math.floor(row.rank / 334) })

  function add(parent = null) {
    const id = ++lastId
    store({
      id,
      parent,
      name: `N${id}`,
      rank: random.below(1000),
      stock: 0,
      locked: random.chance(0.2),
    })
    return id
  }
  for (let index = 0; index < count; index++) {
    const id = add()
    if (tree) for (let child = 0; child < 2; child++) add(id)
  }
  publish()

  /** The answer holds the rows as they were when it was asked for, however late it comes. */
  const send = (answer) =>
    isPrompt ? answer : new Promise((resolve, reject) => pending.push({ answer, resolve, reject }))

  return {
    rows,
    items,
    pending,
    family,
    load: (query) => send(applyQuery(under(null), query, { key: 'id' })),
    loadChildren: (row) => send(under(row.id)),
    /** Lets a waiting request, picked at random, be answered or fail. */
    deliver(fails = false) {
      const [request] = pending.splice(random.below(pending.length), 1)
      if (fails) request?.reject(new Error('Down'))
      else request?.resolve(request.answer)
    },
    answerAtOnce: (value) => (isPrompt = value),
    add: () => (add(), publish()),
    /** `stock` grows with every change, so that an older copy of a row can be told from a newer one. */
    change(id, values) {
      const row = rows.get(id)
      if (row) store({ ...row, ...values, stock: row.stock + 1 })
      publish()
    },
    remove(ids) {
      for (const id of ids.flatMap(family)) rows.delete(id)
      publish()
    },
  }
}
