import { lazyCode } from './useLazyPart.ts'

export const choicesCode = lazyCode(() => import('./reference-choices.ts'))
