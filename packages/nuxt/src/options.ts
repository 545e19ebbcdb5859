/** The `strapvue` key of `nuxt.config.ts`. */
export interface ModuleOptions {
  /** Put before every component's name: with `Sv`, templates write `<SvButton>`. */
  prefix?: string
  /** Puts the prefix into the names of composables too: `useSvToast`, `defineSvFields`. */
  prefixComposables?: boolean
  /** `true` adds the stylesheet with Bootstrap, `'components'` the one without it, and `false` none. */
  css?: boolean | 'components'
  /** Brings the CSS of each component and composable that is used, in the place of the whole stylesheet. */
  styles?: boolean
  /** BCP 47 tag for the whole app. Its messages are loaded where Strapvue has them. */
  locale?: string
  /** IANA zone in which instants are shown and typed, on the server and in the browser. */
  timeZone?: string
  /** The brand's look, as ConfigProvider takes it. */
  theme?: {
    primary?: string
    radius?: string | number
    font?: string
    density?: 'compact' | 'normal' | 'comfortable'
  }
}
