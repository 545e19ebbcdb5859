export { arraySource, type ArraySourceOptions } from './array-source.ts'
export { refreshSource } from './changes.ts'
export {
  sourceConformance,
  type ConformanceCase,
  type ConformanceRow,
  type ConformanceSetup,
} from './conformance/index.ts'
export {
  type Conflict,
  ConflictError,
  RefusalError,
  type RefusalReason,
  type RowProblem,
  SourceError,
} from './errors.ts'
export { httpSource, type HttpSourceOptions } from './http/http-source.ts'
export type { RetryStore } from './http/retries.ts'
export { type SourceAction, sourceHandler, type SourceHandlerOptions } from './http/source-handler.ts'
export { keyOfRecord } from './keys.ts'
export { DEFAULT_SOURCE_LIMITS, type SourceLimits } from './limits.ts'
export {
  asyncRule,
  custom,
  email,
  integer,
  maxItems,
  maxLength,
  minItems,
  minLength,
  mustMatch,
  pattern,
  range,
  required,
  url,
} from './rules/rules.ts'
export type { Rule, RuleContext } from './rules/types.ts'
export type {
  AnySource,
  DataSource,
  FullSource,
  MatchingOptions,
  RecordChange,
  RecordKey,
  MemberReference,
  Reference,
  SourceContext,
  SourceField,
  SourceOptions,
  RowWrite,
  WriteAction,
  WriteBatch,
} from './source.ts'
