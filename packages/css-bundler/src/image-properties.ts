import type { Input } from './input.ts'
import { readContent } from './read-content.ts'
import { PieceReader } from './syntax/pieces.ts'

const LONGEST_DECLARATION = 8192
const REFERENCE = /var\(\s*(--[^\s,)]+)/gi
const MEDIA_TYPE = /type\((?:[^()]|\([^()]*\))*\)/gi

/** The custom properties that `image-set()` reads, so that a string in them is an address. */
export interface ImageProperties {
  names: Set<string>
  /** Those of them that are also used elsewhere, where a string is text. */
  mixed: Set<string>
}

export const propertyOf = (declaration: string): string => /^\s*([^\s:]+)\s*:/.exec(declaration)?.[1] ?? ''

/** What is inside each `image-set()` of a value, and the rest. */
function splitImageSets(value: string) {
  let [inside, outside, depth] = ['', '', 0]
  for (const part of value.split(/(image-set\(|[()])/i)) {
    if (depth ? part.endsWith('(') : /^image-set\($/i.test(part)) depth++
    if (depth) inside += part
    else outside += part
    if (depth && part === ')') depth--
  }
  return { inside, outside }
}

/** Reads every input ahead, since a property may be used after it is declared, and in another file. */
export function findImageProperties(inputs: Input[], buffer: Buffer): ImageProperties {
  const [names, elsewhere] = [new Set<string>(), new Set<string>()]
  const madeOf = new Map<string, Set<string>>()

  function note(declaration: string) {
    if (!/var\(/i.test(declaration)) return
    const { inside, outside } = splitImageSets(declaration.replace(MEDIA_TYPE, ''))
    const property = propertyOf(declaration)
    if (property.startsWith('--') && !madeOf.has(property)) madeOf.set(property, new Set())
    for (const [, name] of inside.matchAll(REFERENCE)) names.add(name!)
    for (const [, name] of outside.matchAll(REFERENCE)) (madeOf.get(property) ?? elsewhere).add(name!)
  }

  for (const input of inputs) {
    let rest = ''
    const reader = new PieceReader(({ kind, text }) => {
      if (kind !== 'code') return
      const declarations = (rest + text).split(/[;{}]/)
      rest = declarations.pop()!.trimStart().slice(0, LONGEST_DECLARATION)
      declarations.forEach(note)
    })
    for (const chunk of readContent(input, buffer)) reader.read(chunk)
    reader.read('', true)
    note(rest)
  }
  for (const used of [names, elsewhere])
    for (const name of used) madeOf.get(name)?.forEach((part) => used.add(part))
  return { names, mixed: new Set([...names].filter((name) => elsewhere.has(name))) }
}
