<script setup lang="ts">
import { firstDemo } from '../../../manual/first-demo.ts'
import { outline } from '../../../manual/outline.ts'

const description = 'Every family of components, each with the first demo of its page.'
useSeoMeta({ title: 'Components', description })

const { data: sections } = await useAsyncData('overview', async () => {
  const pages = await queryCollection('manual').where('path', 'LIKE', '/components/%').all()
  const families = pages.map(({ path, title, description, category, body }) => ({
    path,
    title,
    description,
    category,
    demo: firstDemo(body.value)!,
  }))
  return outline(families).filter((section) => section.pages.length)
})
</script>

<template>
  <div class="overview">
    <header class="page-header">
      <h1>Components</h1>
      <p>{{ description }}</p>
    </header>
    <section v-for="{ title, pages } in sections" :key="title">
      <h2>{{ title }}</h2>
      <ul>
        <li v-for="page in pages" :key="page.path" class="overview-card">
          <FamilySample :demo="page.demo" />
          <p>
            <NuxtLink :to="page.path" class="stretched-link">{{ page.title }}</NuxtLink>{{ page.description }}
          </p>
        </li>
      </ul>
    </section>
  </div>
</template>

<style>
.overview {
  max-inline-size: 76rem;
  margin-inline: auto;
}

.overview > section > h2 {
  margin-block: 2rem 1rem;
  font-size: 1.375rem;
  font-weight: 650;
}

.overview > section > ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(19rem, 100%), 1fr));
  gap: 1rem;
  padding: 0;
  list-style: none;
}

.overview-card {
  position: relative;
  border: var(--bs-border-width) solid var(--bs-border-color);
  border-radius: var(--bs-border-radius-lg);
}

.overview-card:is(:hover, :focus-within) {
  border-color: var(--bs-primary);
}

.overview-card > p {
  margin: 0.75rem 1rem;
  color: var(--bs-secondary-color);
  font-size: 0.875rem;
}

.overview-card > p > a {
  display: block;
  color: var(--bs-emphasis-color);
  font-size: 1rem;
  font-weight: 600;
  text-decoration: none;
}
</style>
