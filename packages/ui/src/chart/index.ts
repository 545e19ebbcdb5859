export { default as Chart } from './Chart.vue'
export type { ChartProps, ChartType } from './types.ts'
