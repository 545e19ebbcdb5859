export {
  type Config,
  type ConfigOptions,
  configureApp,
  type Direction,
  type ErrorReader,
  type ServerErrors,
  useConfig,
} from './config.ts'
export { default as ConfigProvider } from './ConfigProvider.vue'
export type { Message, MessageOverrides, Messages } from './messages.ts'
