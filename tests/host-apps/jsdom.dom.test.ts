// @vitest-environment jsdom
import { ordinaryTests } from './testing/ordinary-tests.ts'

ordinaryTests()
