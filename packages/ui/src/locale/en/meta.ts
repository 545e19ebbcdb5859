export { englishLabels as default } from '@strapvue/meta/runtime/labels.ts'
