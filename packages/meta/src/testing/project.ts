import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

const installed = join(import.meta.dirname, '../../../../node_modules')

/** A library author's project in a temporary folder. Its tsconfig only holds references, as create-vue's does. */
export function createProject(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'component-meta-')))
  const write = (path, text) => {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }
  const compilerOptions = {
    strict: true,
    module: 'preserve',
    target: 'esnext',
    types: [],
    paths: { '@/*': ['./src/*'] },
  }
  write(
    'tsconfig.json',
    JSON.stringify({
      files: [],
      references: [{ path: './tsconfig.node.json' }, { path: './tsconfig.app.json' }],
    }),
  )
  write('tsconfig.node.json', JSON.stringify({ include: ['vite.config.ts'] }))
  write('tsconfig.app.json', JSON.stringify({ compilerOptions, include: ['src/**/*', 'src/**/*.vue'] }))
  for (const [path, text] of Object.entries(files)) write(path, text)
  mkdirSync(join(root, 'node_modules'), { recursive: true })
  symlinkSync(join(installed, 'vue'), join(root, 'node_modules/vue'))
  return { root, write, remove: () => rmSync(root, { recursive: true, force: true }) }
}

export const sfc = (script, attributes = '') =>
  `<script setup lang="ts" ${attributes}>\n${script}\n</script>\n<template><p /></template>\n`
