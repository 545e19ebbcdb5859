/** The stylesheets that the theme switch offers. None of them loads an outside font. */
export const THEMES = {
  Bootstrap: 'bootstrap/dist/css/bootstrap.min.css',
  Brite: 'bootswatch/dist/brite/bootstrap.min.css',
  Litera: 'bootswatch/dist/litera/bootstrap.min.css',
  Pulse: 'bootswatch/dist/pulse/bootstrap.min.css',
}

// Served as plain files: Nuxt would put every imported stylesheet on the page.
export const themeAddress = (name: string): string => `/themes/${name.toLowerCase()}.css`
