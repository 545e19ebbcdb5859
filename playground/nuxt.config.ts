import { defineNuxtConfig } from 'nuxt/config'

export default defineNuxtConfig({
  extends: ['../tooling/source-layer'],
  modules: ['strapvue/nuxt'],
  compatibilityDate: '2026-12-01',
  devtools: { enabled: false },
  telemetry: false,
  devServer: { host: '127.0.0.1' },
  css: ['~/assets/app.css'],
  vite: { optimizeDeps: { include: ['zod'] }, build: { reportCompressedSize: false } },
  sourcemap: false,
  app: {
    head: {
      titleTemplate: '%s · Strapvue playground',
      link: [{ rel: 'icon', href: 'data:,' }],
    },
  },
})
