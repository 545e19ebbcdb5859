import ts from 'typescript'
import type { Member, PropMember } from '../types.ts'
import { declaredBy, declaredBySetup } from './declared.ts'
import { isReadable, type Listed, listedIn, mergeLayers, optionOf, typeAt } from './definition.ts'
import { type Docs, docsOf, docsOfSymbol } from './docs.ts'
import { modelsOf } from './macro-props.ts'
import { type Component, type Context, toMember, writtenProperties, writtenType } from './members.ts'
import { camelize, isInstalled, macroCalls } from './syntax.ts'
import { isFunction, type Value } from './values.ts'

export interface FoundEvent {
  name: string
  type: string
  docs: Docs
}

const ANY_ARGUMENTS = 'any[]'

/** Arguments as a labelled tuple. */
function parametersText({ checker, printer }: Context, parameters: readonly ts.Symbol[]): string {
  const texts = parameters.map((parameter, index) => {
    const written = parameter.valueDeclaration as ts.ParameterDeclaration | undefined
    const name = written && !ts.isIdentifier(written.name) ? `arg${index}` : parameter.name
    const label = `${written?.dotDotDotToken ? '...' : ''}${name}${written?.questionToken ? '?' : ''}`
    return `${label}: ${printer.text(checker.getTypeOfSymbol(parameter), written?.type, !!written?.questionToken)}`
  })
  const whole = texts.length === 1 && /^\.\.\.\w+: (\[.*\]|any\[\])$/.exec(texts[0]!)
  return whole ? whole[1]! : `[${texts.join(', ')}]`
}

/** TypeScript orders a union by where in the program it first met each member. */
function inWrittenOrder({ printer }: Context, union: ts.UnionType, parameter: ts.Symbol): ts.Type[] {
  const order = printer.values(
    union,
    (parameter.valueDeclaration as ts.ParameterDeclaration | undefined)?.type,
  )
  const placeOf = (type: ts.Type) => order.indexOf(printer.values(type)[0]!)
  return [...union.types].sort((a, b) => placeOf(a) - placeOf(b))
}

/** The events in the signatures of an `emit` function. `onOpen` hears of one that takes any name. */
function signatureEvents(context: Context, emit: ts.Type | undefined, onOpen?: () => void): FoundEvent[] {
  return (emit?.getCallSignatures() ?? []).flatMap(({ parameters: [first, ...payload], declaration }) => {
    const names = first && context.checker.getTypeOfSymbol(first)
    const isVues = !declaration || /\/@vue\/runtime-core\//.test(declaration.getSourceFile().fileName)
    return (names?.isUnion() ? inWrittenOrder(context, names, first!) : [names]).flatMap((name) => {
      if (name?.isStringLiteral())
        return {
          name: name.value,
          type: parametersText(context, payload),
          docs: docsOf(isVues ? [] : [declaration]),
        }
      onOpen?.()
      return []
    })
  })
}

function typedEvents(context: Context, written: ts.TypeNode): FoundEvent[] {
  const { checker, printer } = context
  const tuples = writtenProperties(context, 'events', written).map(({ symbol, type }) => {
    const [listener] = type.getCallSignatures()
    return {
      name: symbol.name,
      type: listener ? parametersText(context, listener.parameters) : printer.text(type, writtenType(symbol)),
      docs: docsOfSymbol(checker, symbol),
    }
  })
  const calls = signatureEvents(context, checker.getTypeFromTypeNode(written), () =>
    context.unread('events', written),
  )
  // Overloads of one event are its alternatives.
  const overloads = calls.map((event) => ({
    ...event,
    type: [...new Set(calls.filter(({ name }) => name === event.name).map(({ type }) => type))].join(' | '),
  }))
  return [...tuples, ...overloads]
}

export function findEvents(context: Context, component: Component): FoundEvent[] {
  const { checker, evaluator } = context
  const annotated = signatureEvents(context, declaredBySetup(context, component).emit)

  /** A validator's parameters are the event's arguments. */
  function ofListed({ name, entry, property, declaration }: Listed): FoundEvent {
    const validator = property?.type ?? (entry && typeAt(context, entry.written))
    const [signature] = validator?.getCallSignatures() ?? []
    const isInPackage = declaration && isInstalled(declaration)
    const typed = (
      isInPackage ? signatureEvents(context, declaredBy(checker, component.type).emit) : annotated
    ).find((event) => event.name === name)
    const type = signature ? parametersText(context, signature.parameters) : (typed?.type ?? ANY_ARGUMENTS)
    return { name, type, docs: docsOf([declaration]) }
  }

  const ofOption = (option: Value): FoundEvent[] =>
    listedIn(context, 'events', option).flatMap((listed) =>
      'name' in listed ? ofListed(listed) : ofMacros(listed),
    )

  function ofMacros(source: ts.SourceFile): FoundEvent[] {
    const [call] = macroCalls(source, 'defineEmits')
    const [written, argument] = [call?.typeArguments?.[0], call?.arguments[0]]
    const events = written
      ? typedEvents(context, written)
      : argument
        ? ofOption(evaluator.evaluate(argument))
        : []
    const updates = modelsOf(context, source).map(({ name, type, mayBeUnset, docs }) => {
      const value =
        mayBeUnset && type !== 'any' ? `${/^\(.*=>/.test(type) ? `(${type})` : type} | undefined` : type
      return {
        name: `update:${name}`,
        type: `[value: ${value}]`,
        docs: { description: '', hidden: docs.hidden },
      }
    })
    return [...events, ...updates.filter((update) => !events.some(({ name }) => name === update.name))]
  }

  function ofLayer(layer: Value): FoundEvent[] {
    if (!isReadable(layer)) {
      context.unread('events', layer.node)
      const type = component.layers.length === 1 ? component.type : typeAt(context, layer.node)
      return signatureEvents(context, declaredBy(checker, type).emit)
    }
    const option = optionOf(layer, 'emits')
    if (option) return ofOption(option)
    return isFunction(layer) || component.layers.length === 1 ? annotated : []
  }

  return mergeLayers(component.layers, ofLayer)
}

/** An `update:` event without a comment is explained by its prop. */
export function describeEvents(events: FoundEvent[], props: PropMember[]): Member[] {
  return events.flatMap(({ name, type, docs }) => {
    const model = props.find((prop) => camelize(name) === camelize(`update:${prop.name}`))
    if (!model || docs.description) return toMember(name, type, docs)
    const { deprecated, since } = model
    return toMember(name, type, {
      ...docs,
      description: `The new value of \`${model.name}\`.`,
      deprecated,
      since,
    })
  })
}
