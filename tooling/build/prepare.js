// npm runs this when it packs the package or installs it from git.
if (!process.env.STRAPVUE_SKIP_BUILD) await import('./index.ts')
