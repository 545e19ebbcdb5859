import ts from 'typescript'
import type { ComponentMeta as VueMeta } from 'vue-component-meta'
import type { Member, PropMember } from '../types.ts'
import { docsOf, docsOfSymbol } from './docs.ts'
import { type Context, propertiesOf, toMember, writtenType } from './members.ts'
import { descendants, macroCalls, nameOf, typeParts } from './syntax.ts'
import { entriesOf, follow } from './values.ts'

/** Arguments as a labelled tuple. */
function parametersText({ checker, printer }: Context, parameters: readonly ts.Symbol[]): string {
  const texts = parameters.map((parameter) => {
    const written = parameter.valueDeclaration as ts.ParameterDeclaration | undefined
    const label = `${written?.dotDotDotToken ? '...' : ''}${parameter.name}${written?.questionToken ? '?' : ''}`
    return `${label}: ${printer.text(checker.getTypeOfSymbol(parameter), written?.type, !!written?.questionToken)}`
  })
  return `[${texts.join(', ')}]`
}

function typedEvents(context: Context, written: ts.TypeNode): Member[] {
  const { checker, printer } = context
  typeParts(checker, written)
  const type = checker.getTypeFromTypeNode(written)
  const tuples = propertiesOf(checker, type).flatMap(({ symbol, type }) =>
    toMember(symbol.name, printer.text(type, writtenType(symbol)), docsOfSymbol(checker, symbol)),
  )
  const calls = type.getCallSignatures().flatMap(({ parameters: [first, ...payload], declaration }) => {
    const names = first && checker.getTypeOfSymbol(first)
    return (names?.isUnion() ? names.types : [names]).flatMap((name) =>
      name?.isStringLiteral()
        ? toMember(name.value, parametersText(context, payload), docsOf([declaration]))
        : [],
    )
  })
  return [...tuples, ...calls]
}

/** The nodes that carry the comments of `emits: ['a']` or `emits: { a: … }`. */
function runtimeDeclarations({ checker, source }: Context): Map<string, ts.Node> {
  const written =
    macroCalls(source, 'defineEmits')[0]?.arguments[0] ??
    descendants(source, ts.isPropertyAssignment).find(({ name }) => nameOf(name) === 'emits')?.initializer
  const list = written && follow(checker, written)
  if (list && ts.isArrayLiteralExpression(list))
    return new Map(list.elements.filter(ts.isStringLiteralLike).map((name) => [name.text, name]))
  return new Map(
    [...entriesOf(checker, list)].map(([name, value]) => [
      name,
      ts.isMethodDeclaration(value) ? value : value.parent,
    ]),
  )
}

export function describeEvents(context: Context, vue: VueMeta, props: PropMember[]): Member[] {
  const written = macroCalls(context.source, 'defineEmits')[0]?.typeArguments?.[0]
  const events = written ? typedEvents(context, written) : []
  const declarations = runtimeDeclarations(context)

  for (const { name, type } of vue.events) {
    const model = props.find((prop) => name === `update:${prop.name}`)
    if (events.some((event) => event.name === name) || (written && !model)) continue
    // A prop's type is listed without `undefined`, which a model without a default may still emit.
    const unset = type.endsWith('| undefined]') ? ' | undefined' : ''
    const payload = model && !declarations.has(name) ? `[value: ${model.type}${unset}]` : type
    events.push(...toMember(name, payload, docsOf([declarations.get(name)])))
  }
  return events.map((event) => {
    const model = props.find((prop) => event.name === `update:${prop.name}`)
    if (!model || event.description) return event
    return {
      ...event,
      description: `The new value of \`${model.name}\`.`,
      deprecated: model.deprecated,
      since: model.since,
    }
  })
}
