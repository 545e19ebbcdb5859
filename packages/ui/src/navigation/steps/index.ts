export { default as Steps } from './Steps.vue'
export type { StepItem } from './useSteps.ts'
