import { parse } from 'vue/compiler-sfc'
import { elementsOf, staticAttribute } from './template.ts'

/** With or without a prefix, in either case style. */
export const TABLE_TAG = /AttributeTable|attribute-table/

/** The fixed `name` of each AttributeTable in an SFC's template. */
export function staticTableNames(source: string): string[] {
  // Under a name of its own, because the Vue plugin transforms the tree of a cached parse in place.
  const { template } = parse(source, { filename: 'table-names.vue' }).descriptor
  return [...elementsOf(template?.ast?.children ?? [])].flatMap(
    ({ element }) => (TABLE_TAG.test(element.tag) && staticAttribute(element, 'name')) || [],
  )
}
