import ts from 'typescript'
import type { PropMember } from '../types.ts'
import { declaredBy, declaredBySetup, setupOf } from './declared.ts'
import { isReadable, listedIn, mergeLayers, optionOf, typeAt } from './definition.ts'
import { destructuredDefaults, modelsOf, patternDefaults, propsOfType, typedProp } from './macro-props.ts'
import {
  type Component,
  type Context,
  inWrittenOrder,
  type Property,
  propertiesOf,
  toMember,
} from './members.ts'
import { type FoundProp, runtimeProp } from './runtime-props.ts'
import { camelize, macroCalls } from './syntax.ts'
import { isFunction, type Value } from './values.ts'

/** `key`, `class` and the like, which every component's type has. */
const isVuesOwn = ({ symbol }: Property) =>
  !!symbol.declarations?.length &&
  symbol.declarations.every(({ parent }) =>
    /^(VNodeProps|AllowedComponentProps|ComponentCustomProps)$/.test(
      ((ts.isTypeLiteralNode(parent) ? parent.parent : parent) as { name?: ts.Identifier }).name?.text ?? '',
    ),
  )

export function describeProps(context: Context, component: Component, events: string[]): PropMember[] {
  const { checker, evaluator } = context
  const listeners = new Set(events.map((name) => camelize(`on-${name}`)))
  const propertiesIn = (type: ts.Type | undefined) =>
    inWrittenOrder(type ? propertiesOf(checker, type) : []).filter(
      (property) => !isVuesOwn(property) && !listeners.has(camelize(property.symbol.name)),
    )
  const byName = (type: ts.Type | undefined) =>
    new Map(propertiesIn(type).map((property) => [camelize(property.symbol.name), property]))

  const annotated = byName(declaredBySetup(context, component).props)
  let inferred: Map<string, Property> | undefined

  function ofOption(option: Value): FoundProp[] {
    return listedIn(context, 'props', option).flatMap((listed) => {
      if (!('name' in listed)) return ofMacros(listed)
      const key = camelize(listed.name)
      inferred ??= byName(declaredBy(checker, component.type).props)
      return runtimeProp(context, listed, annotated.get(key) ?? inferred.get(key), annotated.has(key))
    })
  }

  function ofMacros(source: ts.SourceFile): FoundProp[] {
    const [call] = macroCalls(source, 'defineProps')
    const models = modelsOf(context, source)
    if (call?.typeArguments) return [...propsOfType(context, call), ...models]
    if (!call?.arguments[0]) return models
    const props = ofOption(evaluator.evaluate(call.arguments[0]))
    return [...withDefaults(props, destructuredDefaults(context, call)), ...models]
  }

  const withDefaults = (props: FoundProp[], defaults: Map<string, string>) =>
    props.map((prop) => ({ ...prop, default: defaults.get(prop.name) ?? prop.default }))

  /** Without a `props` option, a function takes whatever it is given, and only its parameter tells what it reads. */
  function ofParameter(layer: Value): FoundProp[] {
    const [parameter] = setupOf(layer)?.parameters ?? []
    if (!parameter) return [...annotated.values()].map((property) => typedProp(context, property))
    const type = declaredBySetup(context, component).props
    const isOpen = !type || checker.getIndexInfosOfType(type).length > 0
    const hasRest = !parameter.type && parameter.name.getText().includes('...')
    // `setup` gets them only if a JSX plugin declares them from this type.
    const isUnsure = isFunction(layer)
      ? (isOpen && !parameter.name.getText().startsWith('_')) || hasRest
      : annotated.size
    if (isUnsure) context.unread('props', parameter)
    const defaults = patternDefaults(context, parameter.name)
    return [...annotated.values()].map((property) =>
      typedProp(
        context,
        { ...property, required: property.required && !(property.type.flags & ts.TypeFlags.Any) },
        defaults.get(property.symbol.name),
      ),
    )
  }

  function ofLayer(layer: Value): FoundProp[] {
    if (!isReadable(layer)) {
      context.unread('props', layer.node)
      const type = component.layers.length === 1 ? component.type : typeAt(context, layer.node)
      return propertiesIn(declaredBy(checker, type).props).map((property) => typedProp(context, property))
    }
    const option = optionOf(layer, 'props')
    if (!option) return component.layers.length === 1 ? ofParameter(layer) : []
    const pattern = isFunction(layer) ? setupOf(layer)!.parameters[0]?.name : undefined
    const defaults = patternDefaults(context, pattern)
    return ofOption(option).map((prop) => ({ ...prop, default: prop.default ?? defaults.get(prop.name) }))
  }

  const updated = new Set(events.map(camelize))
  return mergeLayers(component.layers, ofLayer, camelize).flatMap((prop) =>
    toMember(prop.name, prop.type, prop.docs).map((member) => ({
      ...member,
      default: prop.default === undefined || prop.default === 'undefined' ? prop.docs.default : prop.default,
      required: prop.required,
      values: prop.values,
      model: updated.has(camelize(`update:${prop.name}`)) || undefined,
    })),
  )
}
