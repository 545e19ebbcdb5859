import type { App } from 'vue'
import { renderingKey, type SourceRendering } from '../../forms/sources/context.ts'
import { choicesCode } from '../../forms/sources/lazy-choices.ts'
import { linkCode } from './useSourceLink.ts'

/**
 * Lets sources load during server rendering, and a browser start from what they loaded. Await it on both sides
 * before the app is rendered. The Nuxt module does.
 */
export async function renderSources(app: App, rendering: SourceRendering): Promise<void> {
  app.provide(renderingKey, rendering)
  if (Object.keys(rendering.state).length) await Promise.all([linkCode(), choicesCode()])
}
