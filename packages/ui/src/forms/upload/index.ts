export type { UploadedFile, Uploader } from './files.ts'
export { type UploadRequest, uploadTo } from './upload-to.ts'
export { default as Upload } from './Upload.vue'
