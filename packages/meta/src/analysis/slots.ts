import ts from 'typescript'
import type { ComponentMeta as VueMeta } from 'vue-component-meta'
import { elementsOf, staticAttribute, type TemplateNode } from '../template.ts'
import type { Member } from '../types.ts'
import { docsBefore, docsOf, docsOfSymbol } from './docs.ts'
import { type Context, propertiesOf, toMember } from './members.ts'
import { descendants, macroCalls, membersOf, oneLine, typeParts } from './syntax.ts'

const NO_PROPS = '{}'

function propsText({ checker, printer }: Context, slot: ts.Type): string {
  const [props] = checker.getNonNullableType(slot).getCallSignatures()[0]?.parameters ?? []
  if (!props) return NO_PROPS
  return printer.text(
    checker.getTypeOfSymbol(props),
    (props.valueDeclaration as ts.ParameterDeclaration | undefined)?.type,
  )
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
  return [...indexed, ...mapped]
}

/** Each `<slot>` with a fixed name, the props bound on it, and the comment just before it. */
function slotsInTemplate(template: TemplateNode[]) {
  const slots = new Map<string, { comment?: string; props: string }>()
  for (const { element, comment } of elementsOf(template)) {
    if (element.tag !== 'slot') continue
    const bound = element.props.flatMap((prop) =>
      'arg' in prop && prop.name === 'bind' && prop.arg && 'content' in prop.arg ? [prop.arg.content] : [],
    )
    const name = staticAttribute(element, 'name') ?? 'default'
    if (bound.includes('name') || slots.get(name)?.comment) continue
    const props = bound.length ? `{ ${bound.map((key) => `${key}: unknown`).join('; ')} }` : NO_PROPS
    slots.set(name, { comment: comment?.replace(/^@slot\s+/, ''), props })
  }
  return slots
}

export function describeSlots(context: Context, vue: VueMeta, template: TemplateNode[]): Member[] {
  const { checker, source } = context
  const written = macroCalls(source, 'defineSlots')[0]?.typeArguments?.[0]
  if (written) {
    const families = slotFamilies(context, typeParts(checker, written))
    const named = propertiesOf(checker, checker.getTypeFromTypeNode(written)).flatMap(({ symbol, type }) =>
      toMember(symbol.name, propsText(context, type), docsOfSymbol(checker, symbol)),
    )
    return [...named, ...families]
  }

  // The component's type has the template's slots only with `<script setup>`, and never their comments.
  const drawn = slotsInTemplate(template)
  const typed = new Map(vue.slots.map((slot) => [slot.name, slot]))
  return [...new Set([...typed.keys(), ...drawn.keys()])].flatMap((name) => {
    const slot = typed.get(name)
    const type =
      slot && slot.type !== 'any'
        ? context.printer.text(slot.getTypeObject())
        : (drawn.get(name)?.props ?? NO_PROPS)
    return toMember(name, type, { description: drawn.get(name)?.comment ?? slot?.description ?? '' })
  })
}
