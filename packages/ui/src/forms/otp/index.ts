export { default as InputOtp } from './InputOtp.vue'
