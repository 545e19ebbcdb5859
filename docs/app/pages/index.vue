<script setup lang="ts">
import arrowIcon from 'bootstrap-icons/icons/arrow-right.svg?raw'

const NUXT_SETUP = "modules: ['strapvue/nuxt']"

const showcases = [
  {
    title: 'A table whose query travels',
    text: 'Sort, filter and search become one typed query. It runs the same on rows in the browser, in a link you can share, and as SQL on your server.',
    link: { to: '/components/table', label: 'Table' },
    demo: 'landing/table',
  },
  {
    title: 'A PDF reader in one tag',
    text: 'Search, thumbnails, forms and printing, with no worker to configure and no asset to copy. It draws only the pages in view.',
    link: { to: '/components/pdf-reader', label: 'PdfReader' },
    demo: 'landing/pdf',
  },
  {
    title: 'Docs that follow the source',
    text: 'A Vite plugin reads props, events, slots and true defaults from each component. It documents yours too.',
    link: { to: '/guide/parameter-tables', label: 'Parameter tables' },
    demo: 'landing/attributes',
  },
]

useSeoMeta({
  description:
    'Vue 3 components for back-office apps: validating forms, server-side tables and a PDF reader.',
})
</script>

<template>
  <div class="landing">
    <section class="landing-hero">
      <div>
        <Badge color="primary">Vue 3 · Nuxt · Bootstrap 5.3</Badge>
        <h1>Describe a field once. <span>Get the back office.</span></h1>
        <p>
          One description gives an input, its rules, a table column, a filter and the server's allow-list. A
          keystroke renders one field, however large the form.
        </p>
        <div class="d-flex flex-wrap gap-2">
          <Button size="lg" to="/guide/installation">Get started <Icon :svg="arrowIcon" /></Button>
          <Button size="lg" variant="outline" color="secondary" to="/components">Components</Button>
        </div>
        <CodeBlock :tokens="[[NUXT_SETUP]]" />
      </div>
      <Demo name="landing/form" />
    </section>
    <section v-for="{ title, text, link, demo } in showcases" :key="demo" class="landing-showcase">
      <h2>{{ title }}</h2>
      <p>{{ text }} <NuxtLink :to="link.to">{{ link.label }}</NuxtLink></p>
      <Demo :name="demo" />
    </section>
  </div>
</template>

<style>
.landing {
  max-inline-size: 70rem;
  margin-inline: auto;
}

.landing-hero {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(24rem, 100%), 1fr));
  align-items: center;
  gap: 2rem 4rem;
  padding-block: clamp(1rem, 5vw, 4rem);
}

.landing-hero h1 {
  margin-block: 1rem;
  color: var(--bs-emphasis-color);
  font-size: clamp(2.1rem, 4.2vw, 3.1rem);
  font-weight: 750;
  letter-spacing: -0.035em;
  line-height: 1.08;
}

.landing-hero h1 > span {
  display: block;
  color: var(--bs-link-color);
}

.landing-hero h1 + p,
.landing-showcase > p {
  max-inline-size: 44rem;
  margin-block-end: 1.75rem;
  color: var(--bs-secondary-color);
  font-size: 1.125rem;
}

.landing-hero > div > .code-block {
  max-inline-size: 21rem;
  margin-block-start: 1.5rem;
}

.landing .demo {
  box-shadow: 0 1.5rem 4rem -2rem rgb(var(--bs-primary-rgb), 0.4);
}

.landing-showcase {
  padding-block: clamp(1.5rem, 4vw, 3rem);
}

.landing-showcase > h2 {
  color: var(--bs-emphasis-color);
  font-weight: 700;
  letter-spacing: -0.025em;
}
</style>
