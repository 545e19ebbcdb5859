import ts from 'typescript'
import { isVague, optionOf, typeAt } from './definition.ts'
import type { Component, Context } from './members.ts'
import { isFunction, type Value } from './values.ts'

/** What a component's type says that it takes. */
export interface Declared {
  props?: ts.Type
  emit?: ts.Type
  slots?: ts.Type
}

export function propertyType(
  checker: ts.TypeChecker,
  type: ts.Type | undefined,
  name: string,
): ts.Type | undefined {
  const symbol = type && checker.getNonNullableType(type).getProperty(name)
  return symbol && checker.getTypeOfSymbol(symbol)
}

export function declaredBy(checker: ts.TypeChecker, component: ts.Type | undefined): Declared {
  const instances = component?.getConstructSignatures().map((signature) => signature.getReturnType()) ?? []
  const ofInstance = (name: string) =>
    instances.map((instance) => propertyType(checker, instance, name)).find((type) => type)
  if (instances.length)
    return { props: ofInstance('$props'), emit: ofInstance('$emit'), slots: ofInstance('$slots') }
  const [props, context] = (component?.getCallSignatures()[0]?.parameters ?? []).map((parameter) =>
    checker.getTypeOfSymbol(parameter),
  )
  return {
    props: props && !isVague(props) ? checker.getNonNullableType(props) : undefined,
    emit: propertyType(checker, context, 'emit'),
    slots: propertyType(checker, context, 'slots'),
  }
}

/** The function that gets the props: a function component itself, or `setup`. */
export function setupOf(component: Value): ts.SignatureDeclaration | undefined {
  const node = isFunction(component) ? component.node : optionOf(component, 'setup')?.node
  return node && ts.isFunctionLike(node) ? node : undefined
}

/** What the parameters of a function component, or the annotated ones of `setup`, say. */
export function declaredBySetup(context: Context, { value, type }: Component): Declared {
  const setup = setupOf(value)
  if (!setup || !(isFunction(value) || setup.parameters.some((parameter) => parameter.type))) return {}
  const own = declaredBy(context.checker, typeAt(context, setup))
  // `FunctionalComponent<Props, Emits>` tells of parameters that the function leaves out.
  const stated = isFunction(value) ? declaredBy(context.checker, type) : {}
  return { props: own.props ?? stated.props, emit: own.emit ?? stated.emit, slots: own.slots ?? stated.slots }
}
