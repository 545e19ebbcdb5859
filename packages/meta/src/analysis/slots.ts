import ts from 'typescript'
import type { Member } from '../types.ts'
import { declaredBy, declaredBySetup } from './declared.ts'
import { isVague, optionOf, typeAt } from './definition.ts'
import { type Docs, docsBefore, docsOf, docsOfSymbol } from './docs.ts'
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
function propsText(context: Context, slot: ts.Type, written?: ts.TypeNode): string {
  const given = context.checker.getNonNullableType(slot)
  // One that is overloaded, or drawn in several places, gets the props of any of them.
  const signatures = (given.isUnion() ? given.types : [given]).flatMap((part) => part.getCallSignatures())
  if (signatures.length)
    return [...new Set(signatures.map((signature) => parameterText(context, signature)))].join(' | ')
  const hasProps = given.isUnion() || given.getProperties().length
  return !isVague(slot) && hasProps ? context.printer.text(slot, written, true) : NO_PROPS
}

function parameterText({ checker, printer }: Context, signature: ts.Signature): string {
  const [props] = signature.parameters
  if (!props) return NO_PROPS
  const declaration = props.valueDeclaration as ts.ParameterDeclaration | undefined
  const type = checker.getTypeOfSymbol(props)
  if (!declaration?.dotDotDotToken || !checker.isTupleType(type)) return printer.text(type, declaration?.type)
  const [first] = checker.getTypeArguments(type as ts.TypeReference)
  return first ? printer.text(first) : NO_PROPS
}

/** The names that a key type stands for. */
function patternsOf(key: ts.TypeNode): string[] {
  if (key.kind === ts.SyntaxKind.NeverKeyword) return []
  if (ts.isParenthesizedTypeNode(key)) return patternsOf(key.type)
  const choices = ts.isConditionalTypeNode(key)
    ? [key.trueType, key.falseType]
    : ts.isUnionTypeNode(key) && key.types
  if (choices) return choices.flatMap((choice) => patternsOf(choice))
  if (ts.isLiteralTypeNode(key) && ts.isStringLiteralLike(key.literal)) return [key.literal.text]
  return [ts.isTemplateLiteralTypeNode(key) ? key.getText().slice(1, -1) : `\${${oneLine(key)}}`]
}

const isOpenKey = (key: ts.Type): boolean =>
  key.isUnionOrIntersection() ? key.types.some(isOpenKey) : !(key.flags & ts.TypeFlags.Literal)

/** Whether a mapped type allows names beyond its properties. Over a type parameter, those are only its constraint's. */
function isOpenMapping(checker: ts.TypeChecker, part: ts.MappedTypeNode, whole: ts.Type): boolean {
  const used = (whole.isIntersection() ? whole.types : [whole]).find(
    ({ symbol }) => symbol?.declarations?.[0] === part,
  )
  const type: ts.Type & { constraintType?: ts.Type } = used ?? checker.getTypeFromTypeNode(part)
  return !type.getProperties().length || (!!type.constraintType && isOpenKey(type.constraintType))
}

/** Slots that are declared by a pattern, which the checker lists as no property. */
function slotFamilies(context: Context, written: ts.TypeNode): Member[] {
  const { checker, printer } = context
  const parts = typeParts(checker, written)
  const family = (names: string[], slot: ts.TypeNode, docs: Docs) =>
    names.flatMap((name) => toMember(name, propsOf(slot), docs))
  function propsOf(slot: ts.TypeNode) {
    const [written] = descendants(slot, ts.isFunctionTypeNode)
    if (!written) return propsText(context, checker.getTypeFromTypeNode(slot))
    return written.parameters[0]?.type ? printer.textOfNode(written.parameters[0].type) : NO_PROPS
  }

  const indexed = membersOf(parts)
    .filter(ts.isIndexSignatureDeclaration)
    .flatMap((member) => family(patternsOf(member.parameters[0]!.type!), member.type, docsOf([member])))
  const mapped = parts
    .filter(ts.isMappedTypeNode)
    .filter((part) => isOpenMapping(checker, part, checker.getTypeFromTypeNode(written)))
    .flatMap((part) => {
      const docs =
        docsBefore(part, part.getStart() + 1) ??
        docsOf([part, ts.findAncestor(part, ts.isTypeAliasDeclaration)])
      return family(patternsOf(part.nameType ?? part.typeParameter.constraint!), part.type!, docs)
    })
  const records = parts.filter(ts.isTypeReferenceNode).flatMap((part) => {
    const [key, slot] = part.typeArguments ?? []
    const isOpen = key && slot && !checker.getTypeFromTypeNode(part).getProperties().length
    return isOpen && slot.kind !== ts.SyntaxKind.NeverKeyword
      ? family(patternsOf(key), slot, docsOf([part]))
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
    return [...named, ...slotFamilies(context, written)]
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
