export default defineNuxtConfig({
  extends: ['../tooling/source-layer'],
  modules: ['strapvue/nuxt'],
  compatibilityDate: '2026-12-01',
  devtools: { enabled: false },
  telemetry: false,
  devServer: { host: '127.0.0.1' },
  routeRules: { '/': { redirect: '/invoices' } },
  app: {
    head: {
      htmlAttrs: { lang: 'en' },
      titleTemplate: '%s · Strapvue playground',
      link: [{ rel: 'icon', href: 'data:,' }],
    },
  },
})
