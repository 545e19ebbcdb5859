// Any overlay works from any trigger inside any container, and nothing unseen blocks the page.
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { shallowRef } from 'vue'
import { render } from '../../../../tests/testing/browser.ts'
import { components } from '../foundation/testing/show.ts'

const ROWS = `[{ label: 'Copy' }]`

/** `TRIGGER` is the trigger's place. The id `inside` is on something to press in the overlay. */
const OVERLAYS = {
  Dialog: {
    template: `<span @click.stop.prevent="shown = true">TRIGGER</span><SvDialog v-model:open="shown" title="Subject"><p id="inside">Text</p></SvDialog>`,
    layer: 'dialog:has(#inside):not(:has(dialog))',
    isModal: true,
  },
  Drawer: {
    template: `<span @click.stop.prevent="shown = true">TRIGGER</span><SvDrawer v-model:open="shown" title="Subject"><p id="inside">Text</p></SvDrawer>`,
    layer: 'dialog:has(#inside):not(:has(dialog))',
    isModal: true,
  },
  Popover: {
    template: `<span @click.stop.prevent><SvPopover placement="right"><template #trigger>TRIGGER</template><p id="inside">A sentence that is as wide as a phone.</p></SvPopover></span>`,
    layer: '.sv-popover:has(> #inside)',
  },
  ConfirmPopover: {
    template: `<span @click.stop.prevent><SvConfirmPopover title="Sure?" placement="right"><template #trigger>TRIGGER</template><p id="inside">Text</p></SvConfirmPopover></span>`,
    layer: '.sv-popover:has(#inside):not(:has(.sv-popover))',
  },
  Dropdown: {
    template: `<SvDropdown :items="${ROWS}" placement="right" @click.stop.prevent><template #trigger>TRIGGER</template><template #item><span id="inside">Copy</span></template></SvDropdown>`,
    layer: '[role=menu]',
    closesOnPress: true,
  },
  ContextMenu: {
    template: `<SvContextMenu :items="${ROWS}">TRIGGER<template #item><span id="inside">Copy</span></template></SvContextMenu>`,
    layer: '[role=menu]',
    keys: '{Shift>}{F10}{/Shift}',
    closesOnPress: true,
  },
  Tooltip: {
    template: `<SvTooltip placement="left">TRIGGER<template #content><span id="inside">A hint of several words</span></template></SvTooltip>`,
    layer: '[role=tooltip]:has(#inside)',
    keys: '',
  },
}

const TRIGGERS = {
  'a Button': '<SvButton id="trigger">Go</SvButton>',
  'a plain button': '<button id="trigger" type="button">Go</button>',
  'a Button with a Tooltip': '<SvTooltip text="Hint"><SvButton id="trigger">Go</SvButton></SvTooltip>',
}

const TABS = `[{ value: 'a', label: 'A' }, { value: 'b', label: 'B' }]`
const CONTAINERS = {
  'a clipping box': '<div style="height: 44px; overflow: hidden; transform: scale(1)">CONTENT</div>',
  'styled text':
    '<h2 style="text-transform: uppercase; font-style: italic; text-decoration: underline; opacity: .99">CONTENT</h2>',
  'a clickable row': '<div @click="react" @keydown.esc="react" @pointerdown="react">CONTENT</div>',
  'a link': '<a href="#followed" @click.prevent="react">CONTENT</a>',
  'a label': '<label><input type="checkbox" @change="react"> CONTENT</label>',
  "a Collapse's title": '<SvCollapse @update:open="react"><template #title>CONTENT</template></SvCollapse>',
  'a tab': `<SvTabs :items="${TABS}" @update:model-value="react"><template #a>CONTENT</template></SvTabs>`,
  'a form': '<SvValidateForm :model="{}" @valid-submit="react">CONTENT</SvValidateForm>',
  'a Dialog': '<SvDialog open title="Around" @close="react">CONTENT</SvDialog>',
  'a Drawer': '<SvDrawer open title="Around" @close="react">CONTENT</SvDrawer>',
  'a Popover':
    '<SvPopover open @update:open="react"><template #trigger><button>Around</button></template>CONTENT</SvPopover>',
  'a ContextMenu': `<SvContextMenu :items="[{ label: 'Outer' }]" @select="react">CONTENT</SvContextMenu>`,
  "a Layout's sidebar":
    '<SvLayout :open="narrow" @update:open="$event || !narrow || react()"><template #sidebar>CONTENT</template></SvLayout>',
}

const find = (selector) => document.querySelector(selector)
const soon = (read) => expect.poll(read, { interval: 10, timeout: 5000 })

function isReachable(element) {
  const { x, y, width, height } = element?.getBoundingClientRect() ?? {}
  return !!width && element.contains(document.elementFromPoint(x + width / 2, y + height / 2))
}

function gapBetween(one, other) {
  const [a, b] = [one, other].map((element) => element.getBoundingClientRect())
  return Math.max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom)
}

// Each overlay meets each container, and over the rows each trigger meets them all.
const triggerNames = Object.keys(TRIGGERS)
const combinations = Object.keys(OVERLAYS).flatMap((overlay, row) =>
  Object.keys(CONTAINERS).map((container, column) => {
    const trigger = triggerNames[(row + column) % (overlay === 'Tooltip' ? 2 : 3)]
    return { overlay, trigger, container }
  }),
)

describe.each([1100, 375])('at %i pixels', (width) => {
  beforeAll(async () => {
    await page.viewport(width, 700)
    // After a key, a focus given from code counts as the keyboard's.
    await userEvent.keyboard('{Shift}')
  })
  afterAll(() => page.viewport(1100, 800))

  test.each(combinations)('$overlay from $trigger in $container', async ({ overlay, trigger, container }) => {
    const { template, layer, isModal, closesOnPress, keys = '{Enter}' } = OVERLAYS[overlay]
    const reactions = []
    render({
      components,
      setup: () => ({
        shown: shallowRef(false),
        narrow: width < 992,
        react: (event) => reactions.push(event?.type ?? event),
      }),
      template: `<div style="padding: 120px 0 0 35%">${CONTAINERS[container].replace('CONTENT', template.replace('TRIGGER', TRIGGERS[trigger]))}</div>`,
    })
    await soon(() => isReachable(find('#trigger'))).toBe(true)

    async function open() {
      find('#trigger').blur()
      find('#trigger').focus({ focusVisible: true })
      if (keys) await userEvent.keyboard(keys)
      await soon(() => isReachable(find('#inside'))).toBe(true)
    }

    await open()
    const { left, right } = find(layer).getBoundingClientRect()
    expect([left >= 0, right <= width, document.documentElement.scrollWidth <= width]).toEqual([
      true,
      true,
      true,
    ])
    if (!isModal) await soon(() => gapBetween(find(layer), find('#trigger'))).toBeLessThan(12)
    expect(getComputedStyle(find('#inside'))).toMatchObject({ textTransform: 'none', fontStyle: 'normal' })

    await userEvent.keyboard('{Escape}')
    await soon(() => find('#inside')).toBeNull()
    await soon(() => document.activeElement).toBe(find('#trigger'))
    expect(isReachable(find('#trigger'))).toBe(true)

    await open()
    find('#inside').dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }))
    find('#inside').click()
    await soon(() => !find('#inside')).toBe(!!closesOnPress)
    expect(reactions).toEqual([])
  })
})
