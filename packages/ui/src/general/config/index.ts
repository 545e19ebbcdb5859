export {
  type Config,
  type ConfigOptions,
  type Direction,
  type ErrorReader,
  type ServerErrors,
  useConfig,
} from './config.ts'
export { configureApp } from './configure-app.ts'
export { default as ConfigProvider } from './ConfigProvider.vue'
export type { Message, MessageOverrides, Messages } from './messages.ts'
export { type ThemeOptions, themeStyle } from './theme.ts'
export { type Theme, themeScript, type ThemeState, useTheme } from './useTheme.ts'
