import { defineNuxtConfig } from 'nuxt/config'
import { CODE_THEME, highlightedSource } from './manual/highlighted-source.ts'

export default defineNuxtConfig({
  extends: ['../tooling/source-layer'],
  modules: ['strapvue/nuxt', '@nuxt/content'],
  compatibilityDate: '2026-12-01',
  telemetry: false,
  devtools: { enabled: false },
  // Bootstrap is linked in the head, so that the theme switch can replace it.
  strapvue: { css: 'components' },
  css: ['@fontsource-variable/inter/wght.css', '~/assets/site.css', '~/assets/prose.css'],
  features: { inlineStyles: false },
  content: {
    experimental: { sqliteConnector: 'native' },
    build: {
      markdown: {
        highlight: {
          theme: CODE_THEME,
          langs: ['vue', 'ts', 'js', 'json', 'sh', 'css', 'html', 'sql', 'csharp'],
        },
      },
    },
  },
  experimental: { defaults: { nuxtLink: { prefetchOn: { visibility: false, interaction: true } } } },
  vite: {
    plugins: [highlightedSource()],
    build: { reportCompressedSize: false, chunkSizeWarningLimit: 2000 },
  },
  hooks: {
    // Every page could reach every demo, and would prefetch them all.
    'build:manifest': (manifest) => Object.values(manifest).forEach((chunk) => (chunk.prefetch = false)),
  },
})
