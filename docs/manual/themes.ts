/** The stylesheets that the theme switch offers. `null` is the library's own Bootstrap. None loads an outside font. */
export const THEMES = {
  Bootstrap: null,
  Brite: 'bootswatch/dist/brite/bootstrap.min.css',
  Litera: 'bootswatch/dist/litera/bootstrap.min.css',
  Pulse: 'bootswatch/dist/pulse/bootstrap.min.css',
}

// Served as plain files: Nuxt would put every imported stylesheet on the page.
export const themeAddress = (name: string): string => `/themes/${name.toLowerCase()}.css`
