import {defineConfig} from 'vitest/config'

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.js', 'test/**/*.test.js'],
    // Test the built packages as Node loads them.
    server: {deps: {external: [/packages\/[^/]+\/dist\//]}},
    testTimeout: 120_000,
    hookTimeout: 600_000
  }
})
