import ts from 'typescript'
import { parse } from 'vue/compiler-sfc'
import { elementsOf, expressionsOf, staticAttribute, type TemplateNode } from '../template.ts'
import { setupOf } from './declared.ts'
import { isReadable, optionOf } from './definition.ts'
import { type Docs, docsBefore, parseDocs } from './docs.ts'
import type { Component, Context } from './members.ts'
import { readsOf, usesOfContext } from './setup-context.ts'
import { blocksOf, variableNamed } from './sfc.ts'
import { slotObjectsIn } from './slot-objects.ts'
import { camelize, descendants, macroCalls, nameOf, unwrap } from './syntax.ts'
import { keyOf, memberOf } from './values.ts'

export interface DrawnSlot {
  name: string
  docs: Docs
  /** The names of the props that it is given. */
  props: string[]
}

const ANY_NAME = '${string}'
const ANY_PROP = '[key: string]'
const MOST_NAMES = 50
// Vue's `ElementTypes.SLOT`, which a `<slot>` under `v-pre` is not.
const SLOT_OUTLET = 2

/** The names that an expression can give, with `${string}` for each part that only running would tell. */
function namesFrom(written: ts.Node, valueOf: (node: ts.Node) => string | undefined): string[] {
  const node = unwrap(written)
  const of = (part: ts.Node) => namesFrom(part, valueOf)
  const join = (starts: string[], ends: string[]) =>
    starts.length * ends.length > MOST_NAMES
      ? [ANY_NAME]
      : starts.flatMap((start) => ends.map((end) => (start + end).replaceAll(ANY_NAME + ANY_NAME, ANY_NAME)))
  if (ts.isStringLiteralLike(node)) return [node.text]
  if (ts.isConditionalExpression(node)) return [...of(node.whenTrue), ...of(node.whenFalse)]
  if (ts.isTemplateExpression(node))
    return node.templateSpans.reduce(
      (starts, span) => join(join(starts, of(span.expression)), [span.literal.text]),
      [node.head.text],
    )
  if (ts.isBinaryExpression(node)) {
    const operator = node.operatorToken.kind
    if (operator === ts.SyntaxKind.PlusToken) return join(of(node.left), of(node.right))
    if (operator === ts.SyntaxKind.BarBarToken || operator === ts.SyntaxKind.QuestionQuestionToken)
      return [...of(node.left), ...of(node.right)]
  }
  return [valueOf(node) ?? ANY_NAME]
}

/** Where a template's expressions mention `$slots`, or a variable that holds `useSlots()`. */
function slotObjectsInTemplate(template: TemplateNode[], source?: ts.SourceFile): ts.Identifier[] {
  const variables = (source ? macroCalls(source, 'useSlots') : []).flatMap(({ parent }) =>
    ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name) ? [parent.name.text] : [],
  )
  return expressionsOf(template).flatMap((code) =>
    ['$slots', ...variables]
      .filter((name) => code.includes(name))
      .flatMap((name) => {
        // The aliases of a `v-for` are no expression.
        const expression = code.replace(/^\s*(\([^)]*\)|[\w$]+)\s+(in|of)\s/, '')
        const file = ts.createSourceFile('slots.ts', `(${expression})`, ts.ScriptTarget.Latest, true)
        return readsOf(file, ts.factory.createIdentifier(name))
      }),
  )
}

function slotsInTemplate(context: Context, template: TemplateNode[], source?: ts.SourceFile): DrawnSlot[] {
  const elements = [...elementsOf(template)]
  const scoped = elements
    .flatMap(({ element }) => element.props)
    .flatMap((prop) =>
      'exp' in prop && /^(for|slot)$/.test(prop.name)
        ? (prop.exp?.loc.source.split(/\s(?:in|of)\s/)[0]!.match(/[\w$]+/g) ?? [])
        : [],
    )

  /** A constant of the script, unless the template has a variable of that name. */
  function constantNamed(node: ts.Node) {
    const [name = '', ...path] = node.getText().split('.')
    const variable = source && !scoped.includes(name) ? variableNamed(source, name) : undefined
    const imported =
      source && descendants(source, ts.isImportSpecifier).find((found) => found.name.text === name)
    const start = (variable ?? imported)?.name
    let value = start && context.evaluator.evaluate(start)
    for (const key of path) value = value && memberOf(value, key, { node })
    return value && keyOf(value)
  }

  const outlets = elements.flatMap(({ element, comment }) => {
    if (element.tagType !== SLOT_OUTLET) return []
    const bound = new Map(
      element.props.flatMap((prop): (readonly [string, string | undefined])[] => {
        if (!('exp' in prop)) return [[prop.name, undefined] as const]
        if (prop.name !== 'bind' && prop.name !== 'on') return []
        const name = prop.arg && 'isStatic' in prop.arg && prop.arg.isStatic ? prop.arg.content : undefined
        const key = !name ? ANY_PROP : prop.name === 'on' ? `on-${name}` : name
        return [[key, prop.exp?.loc.source ?? key] as const]
      }),
    )
    const computed = bound.get('name')
    const [statement] = computed
      ? ts.createSourceFile('name.ts', `(${computed})`, ts.ScriptTarget.Latest, true).statements
      : []
    const names =
      statement && ts.isExpressionStatement(statement)
        ? namesFrom(statement.expression, constantNamed)
        : [staticAttribute(element, 'name') ?? 'default']
    const props = [...bound.keys()].filter((key) => key !== 'name').map(camelize)
    const docs = parseDocs(comment?.replace(/^@slot\s+/, '') ?? '')
    return names.map((name) => ({ name, docs, props }))
  })

  const read = slotObjectsInTemplate(template, source).flatMap((use) => {
    const { parent } = use
    if (ts.isPropertyAccessExpression(parent)) return [parent.name.text]
    if (ts.isElementAccessExpression(parent)) return namesFrom(parent.argumentExpression, constantNamed)
    if (!outlets.some(({ name }) => name.includes(ANY_NAME)))
      context.unread('slots', use.getSourceFile().text.slice(1, -1))
    return []
  })
  return [...outlets, ...read.map((name) => ({ name, docs: { description: '' }, props: [] }))]
}

/** The slots that code reads from `slots`, as in `slots.footer?.({ close })`. */
function slotsRead(context: Context, uses: ts.Node[]): DrawnSlot[] {
  const valueOf = (node: ts.Node) => keyOf(context.evaluator.evaluate(node))
  function namesTaken({ dotDotDotToken, name, propertyName }: ts.BindingElement): string[] {
    const key = propertyName ?? name
    if (dotDotDotToken) return [ANY_NAME]
    return ts.isComputedPropertyName(key) ? namesFrom(key.expression, valueOf) : [nameOf(key)]
  }
  function slotsAt(names: string[], node: ts.Node, given?: ts.Node): DrawnSlot[] {
    const value = given && context.evaluator.evaluate(given)
    const isOpen = value && !value.constant && (!value.entries || value.gaps?.length)
    const props = [...(value?.entries?.keys() ?? []), ...(isOpen ? [ANY_PROP] : [])]
    return names.map((name) => ({ name, props, docs: docsBefore(node) ?? { description: '' } }))
  }

  return uses.flatMap((use): DrawnSlot[] => {
    const { parent } = use
    const given =
      ts.isCallExpression(parent.parent) && parent.parent.expression === parent
        ? parent.parent.arguments[0]
        : undefined
    if (ts.isPropertyAccessExpression(parent)) return slotsAt([parent.name.text], parent, given)
    if (ts.isElementAccessExpression(parent))
      return slotsAt(namesFrom(parent.argumentExpression, valueOf), parent, given)
    if (
      ts.isCallExpression(parent) &&
      /renderSlot\)?$/.test(parent.expression.getText()) &&
      parent.arguments[1]
    )
      return slotsAt(namesFrom(parent.arguments[1], valueOf), parent, parent.arguments[2])
    if (ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name))
      return slotsRead(context, readsOf(ts.findAncestor(parent, ts.isStatement)!.parent, parent.name))
    if (ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name))
      return parent.name.elements.flatMap((element) => slotsAt(namesTaken(element), element))
    if (ts.isBinaryExpression(parent) && parent.left === use && parent.operatorToken.getText() === '&&')
      return []
    if (ts.isPrefixUnaryExpression(parent)) return []
    // They are handed on, to code that may read any of them.
    context.unread('slots', parent)
    return []
  })
}

/** The slots that a component draws, in its template or its code. It inherits a template if it has none. */
export function drawnSlots(context: Context, { value, layers }: Component): DrawnSlot[] {
  const setup = setupOf(value)
  const drawing = layers.findLast((layer) => optionOf(layer, 'render') ?? optionOf(layer, 'template'))
  const render = drawing && (optionOf(drawing, 'render') ?? optionOf(drawing, 'template'))
  const unknown = layers.slice(drawing ? layers.indexOf(drawing) : 0).filter((layer) => !isReadable(layer))
  if (!setup) for (const { node } of unknown) context.unread('slots', node)

  const found: DrawnSlot[] = []
  if (render && ts.isSourceFile(render.node)) {
    const template = blocksOf(render.node).template!
    if (template.src || (template.lang ?? 'html') !== 'html')
      context.unread(
        'slots',
        `<template ${template.src ? `src="${template.src}"` : `lang="${template.lang}"`}>`,
      )
    else found.push(...slotsInTemplate(context, template.ast?.children ?? [], render.node))
  } else if (typeof render?.constant?.is === 'string' && !render.constant.is.startsWith('#')) {
    const { template } = parse(`<template>${render.constant.is}</template>`, {
      templateParseOptions: { comments: true },
    }).descriptor
    found.push(...slotsInTemplate(context, template?.ast?.children ?? []))
  } else if (render && !ts.isFunctionLike(render.node)) context.unread('slots', render.node)

  const roots = [...layers.filter(isReadable).map(({ node }) => node), setup, render?.node]
  const uses = [
    ...slotObjectsIn(
      context.evaluator,
      roots.filter((root) => !!root),
    ),
    ...(setup ? usesOfContext(setup, 'slots') : []),
  ]
  return [...found, ...slotsRead(context, [...new Set(uses)])]
}
