<script setup lang="ts">
import markdownIcon from 'bootstrap-icons/icons/markdown.svg?raw'
import { apiAnchor } from '../../../manual/outline.ts'

const path = useRoute().path.replace(/\/$/, '')
const { data } = await useAsyncData(path, () => queryCollection('manual').path(path).first())
const { pages, typePaths } = await useManual()
const page = data.value
if (!page) throw createError({ status: 404, message: `${path} is not in the manual.`, fatal: true })

useSeoMeta({ title: page.title, description: page.description })

const described = [...(page.components ?? []), ...(page.types ?? [])]
const typeLinks = Object.fromEntries(typePaths.map(([name, to]) => [name, publicAddress(to)]))
const headings = [
  ...(page.body.toc?.links ?? []).flatMap((link) => [link, ...(link.children ?? [])]),
  ...(described.length ? [{ id: 'api', text: 'API', depth: 2 }] : []),
  ...described.map((name) => ({ id: apiAnchor(name), text: name, depth: 3 })),
]
const place = pages.findIndex((other) => other.path === path)
const neighbours = { Previous: pages[place - 1], Next: pages[place + 1] }
</script>

<template>
  <div class="page">
    <article>
      <header class="page-header">
        <div class="page-category">{{ page.category ?? 'Guide' }}</div>
        <h1>{{ page.title }}</h1>
        <p>{{ page.description }}</p>
        <a class="page-twin" :href="publicAddress(`${path}.md`)"><Icon :svg="markdownIcon" /> Markdown</a>
      </header>
      <LazyPropPlayground
        v-if="page.playground && page.components"
        :name="page.components[0]!"
        :setup="page.playground"
      />
      <ContentRenderer class="prose" :value="page" />
      <section v-if="described.length" class="prose">
        <h2 id="api"><a href="#api">API</a></h2>
        <template v-for="name in described" :key="name">
          <h3 :id="apiAnchor(name)"><a :href="`#${apiAnchor(name)}`">{{ name }}</a></h3>
          <AttributeTable :name :links="typeLinks" />
        </template>
      </section>
      <nav class="page-neighbours" aria-label="Previous and next page">
        <template v-for="(neighbour, direction) in neighbours" :key="direction">
          <NuxtLink v-if="neighbour" :to="neighbour.path" :rel="direction === 'Next' ? 'next' : 'prev'"
            ><small>{{ direction }}</small>{{ neighbour.title }}</NuxtLink
          >
        </template>
      </nav>
    </article>
    <PageContents :headings />
  </div>
</template>
