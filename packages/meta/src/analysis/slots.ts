import ts from 'typescript'
import type { Member } from '../types.ts'
import { declaredBy, declaredBySetup } from './declared.ts'
import { isVague, optionOf, typeAt } from './definition.ts'
import { docsBefore, docsOf, docsOfSymbol } from './docs.ts'
import { drawnSlots } from './drawn-slots.ts'
import {
  type Component,
  type Context,
  propertiesOf,
  toMember,
  writtenProperties,
  writtenType,
} from './members.ts'
import { descendants, macroCalls, membersOf, oneLine, typeParts } from './syntax.ts'

const NO_PROPS = '{}'

/** A slot is declared as a function of its props, or in `SlotsType` as the props alone. */
function propsText({ checker, printer }: Context, slot: ts.Type, written?: ts.TypeNode): string {
  const given = checker.getNonNullableType(slot)
  const [signature] = given.getCallSignatures()
  if (!signature)
    return !isVague(slot) && given.getProperties().length ? printer.text(slot, written, true) : NO_PROPS
  const [props] = signature.parameters
  if (!props) return NO_PROPS
  const declaration = props.valueDeclaration as ts.ParameterDeclaration | undefined
  const type = checker.getTypeOfSymbol(props)
  if (!declaration?.dotDotDotToken || !checker.isTupleType(type)) return printer.text(type, declaration?.type)
  const [first] = checker.getTypeArguments(type as ts.TypeReference)
  return first ? printer.text(first) : NO_PROPS
}

/** Slots that are declared by a pattern, which the checker lists as no property. */
function slotFamilies(context: Context, parts: ts.Node[]): Member[] {
  const { checker, printer } = context
  const pattern = (key: ts.Node) =>
    ts.isTemplateLiteralTypeNode(key) ? key.getText().slice(1, -1) : `\${${oneLine(key)}}`
  function propsOf(slot: ts.TypeNode) {
    const [written] = descendants(slot, ts.isFunctionTypeNode)
    if (!written) return propsText(context, checker.getTypeFromTypeNode(slot))
    return written.parameters[0]?.type ? printer.textOfNode(written.parameters[0].type) : NO_PROPS
  }

  const indexed = membersOf(parts)
    .filter(ts.isIndexSignatureDeclaration)
    .flatMap((member) =>
      toMember(pattern(member.parameters[0]!.type!), propsOf(member.type), docsOf([member])),
    )
  const mapped = parts
    .filter(ts.isMappedTypeNode)
    .filter((part) => !checker.getTypeFromTypeNode(part).getProperties().length)
    .flatMap((part) => {
      const docs =
        docsBefore(part, part.getStart() + 1) ??
        docsOf([part, ts.findAncestor(part, ts.isTypeAliasDeclaration)])
      return toMember(pattern(part.nameType ?? part.typeParameter.constraint!), propsOf(part.type!), docs)
    })
  const records = parts.filter(ts.isTypeReferenceNode).flatMap((part) => {
    const [key, slot] = part.typeArguments ?? []
    const isOpen = key && slot && !checker.getTypeFromTypeNode(part).getProperties().length
    return isOpen && slot.kind !== ts.SyntaxKind.NeverKeyword
      ? toMember(pattern(key), propsOf(slot), docsOf([part]))
      : []
  })
  return [...indexed, ...mapped, ...records]
}

/** The type in `defineSlots<Slots>()`, or in `slots: Object as SlotsType<Slots>`. */
function writtenSlots(context: Context, { value, layers }: Component): ts.TypeNode | undefined {
  const setup = optionOf(value, 'setup')?.node
  const macro =
    setup && ts.isSourceFile(setup) ? macroCalls(setup, 'defineSlots')[0]?.typeArguments?.[0] : undefined
  const option = layers.map((layer) => layer.entries?.get('slots')?.written).findLast((node) => node)
  const cast = option && ts.isAsExpression(option) && typeAt(context, option) ? option.type : undefined
  return macro ?? (cast && ts.isTypeReferenceNode(cast) ? cast.typeArguments?.[0] : undefined)
}

export function describeSlots(context: Context, component: Component): Member[] {
  const { checker } = context
  const written = writtenSlots(context, component)
  if (written) {
    const named = writtenProperties(context, undefined, written).flatMap(({ symbol, type }) =>
      toMember(symbol.name, propsText(context, type, writtenType(symbol)), docsOfSymbol(checker, symbol)),
    )
    return [...named, ...slotFamilies(context, typeParts(checker, written))]
  }

  // The component's type has the template's slots only with `<script setup>`, and never their comments.
  const type = declaredBySetup(context, component).slots ?? declaredBy(checker, component.type).slots
  const typed = new Map((type ? propertiesOf(checker, type) : []).map((slot) => [slot.symbol.name, slot]))
  const drawn = drawnSlots(context, component)
  return [...new Set([...drawn.map(({ name }) => name), ...typed.keys()])].flatMap((name) => {
    const slot = typed.get(name)
    const places = drawn.filter((place) => place.name === name)
    const keys = [...new Set(places.flatMap(({ props }) => props))]
    const declared = slot && propsText(context, slot.type)
    const bound = keys.length ? `{ ${keys.map((key) => `${key}: unknown`).join('; ')} }` : NO_PROPS
    const docs =
      places.find(
        (place) => place.docs.description || place.docs.hidden || place.docs.deprecated !== undefined,
      )?.docs ?? (slot ? docsOfSymbol(checker, slot.symbol) : { description: '' })
    return toMember(name, declared && !/^any(\[\])?$/.test(declared) ? declared : bound, docs)
  })
}
