import {defineConfig} from 'vitest/config'

const shared = {
  // Test the built packages as Node loads them.
  server: {deps: {external: [/packages\/[^/]+\/dist\//]}},
  testTimeout: 300_000,
  hookTimeout: 900_000
}

export default defineConfig({
  test: {
    // For scripts/coverage.js.
    coverage: {
      include: ['packages/*/dist/**/*.js'],
      // Vitest sets the `development` condition, so the tests load the compiler's modules.
      exclude: ['**/dist/bundle/**'],
      reporter: [
        'json-summary',
        'html',
        ['text', {file: 'lines.txt', maxCols: 400, skipFull: true}]
      ],
      reportOnFailure: true
    },
    projects: [
      {
        test: {
          ...shared,
          name: 'quick',
          // No test mocks a module, so files can share code that is loaded and warm.
          isolate: false,
          // By default one core stays idle, which on two is half of them.
          maxWorkers: '100%',
          // Through Vite, coverage would lay the counts of Node's code over Vite's rewriting of it.
          experimental: {viteModuleRunner: !process.argv.includes('--coverage'), nodeLoader: false},
          include: ['packages/*/test/**/*.test.js', 'test/**/*.test.js'],
          exclude: ['**/test/slow', '**/node_modules']
        }
      },
      // These need the npm registry and Chromium, or start many processes.
      {
        test: {
          ...shared,
          name: 'slow',
          include: ['test/slow/*.test.js', 'packages/*/test/slow/*.test.js'],
          globalSetup: 'test/support/pack.js',
          maxWorkers: '100%'
        }
      }
    ]
  }
})
