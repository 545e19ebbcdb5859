// A contestant is mounted and left alone; what the page then has fetched is its first load.
import { type Component, createApp } from 'vue'

export default (contestant: Component): Window['tasks'] => ({
  async measure() {
    createApp(contestant).mount('#app')
    await new Promise((resolve) => setTimeout(resolve, 1500))
    if (!document.querySelector('#app input, #app button, #app [role=gridcell], #app td'))
      throw new Error('nothing was drawn')
    return {}
  },
})
