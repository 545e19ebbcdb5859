import 'virtual:bootstrap.css'
import { enableAutoUnmount } from '@vue/test-utils'
import { afterEach } from 'vitest'

import.meta.glob(['../../packages/*/src/**/*.css', '!**/fixtures/**'], { eager: true })

enableAutoUnmount(afterEach)

afterEach(() => {
  document.documentElement.removeAttribute('data-bs-theme')
  document.documentElement.removeAttribute('dir')
})
