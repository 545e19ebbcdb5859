import { themeScript } from 'strapvue'

export function useSiteHead() {
  const { stylesheet } = useDemoSettings()

  useHead({
    htmlAttrs: { lang: 'en' },
    titleTemplate: (title) =>
      title ? `${title} · Strapvue` : 'Strapvue: Vue components for back-office apps',
    script: [{ innerHTML: themeScript }],
    link: [
      { rel: 'icon', href: publicAddress('/favicon.svg') },
      { key: 'bootstrap', rel: 'stylesheet', href: stylesheet, tagPriority: 'high' },
    ],
  })
}
