// A bundler writes the list of a part's files beside its `import()`. Here those lists stay out of the first load.
import { withStyles } from '../foundation/vue/lazy-component.ts'

export const panels = () => withStyles(import('./panels.ts'))
export const groups = () => withStyles(import('./groups/parts.ts'))
export const moves = () => withStyles(import('./move/parts.ts'))
export const batch = () => withStyles(import('./batch/BatchBar.vue'))
export const tools = () => import('./TableTools.vue')
export const extras = () => import('./extras.ts')
