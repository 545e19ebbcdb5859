import type { FilterAction } from '@strapvue/query'
import { inject, type InjectionKey, provide } from 'vue'
import type { Column } from '../columns/resolve-column.ts'

/** What every level of a filter editor shares. Its properties may be getters. */
export interface BuilderSettings {
  /** With a single column, conditions have no field to pick. */
  readonly columns: readonly Column[]
  readonly actions: readonly FilterAction[] | undefined
  readonly maxDepth: number
  readonly isFull: boolean
  readonly disabled: boolean
}

const key: InjectionKey<BuilderSettings> = Symbol('filter builder')

export const provideBuilder = (settings: BuilderSettings) => provide(key, settings)
export const useBuilder = () => inject(key)!
