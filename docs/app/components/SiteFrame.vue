<script setup lang="ts">
useSiteHead()
const route = useRoute()
const { sections } = await useManual()

const menu = sections.map(({ title, pages }) => ({
  label: title,
  heading: true,
  children: pages.map((page) => ({ label: page.title, to: page.path })),
}))

const collapsed = ref(route.path === '/')
watch(
  () => route.path === '/',
  (isLanding) => (collapsed.value = isLanding),
)

onMounted(() => {
  const sidebar = document.querySelector('.site > .sv-layout-sidebar')
  const current = sidebar?.querySelector<HTMLElement>('[aria-current]')
  // Not `scrollIntoView`, which would also move where the first Tab starts.
  if (sidebar && current) sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 2
})
</script>

<template>
  <Layout v-model:collapsed="collapsed" class="site">
    <template #header>
      <NuxtLink to="/" class="site-brand"
        ><img :src="publicAddress('/favicon.svg')" alt="" width="26" height="26" />Strapvue</NuxtLink
      >
      <nav class="site-links" aria-label="Sections">
        <NuxtLink to="/guide/installation">Guide</NuxtLink>
        <NuxtLink to="/components">Components</NuxtLink>
        <NuxtLink to="/guide/performance">Performance</NuxtLink>
      </nav>
      <SiteSearch />
      <SiteAppearance />
    </template>
    <template #sidebar><Menu :items="menu" label="Manual" /></template>
    <slot />
    <template #footer>MIT licence · <a :href="publicAddress('/llms.txt')">llms.txt</a></template>
  </Layout>
</template>
