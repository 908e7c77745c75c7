import {defaultClientConditions} from 'vite'

export default {
  base: './',
  publicDir: '../sample',
  // The parser runs in a worker, where there is no `document` to decode references with.
  resolve: {conditions: ['worker', ...defaultClientConditions]},
  build: {
    chunkSizeWarningLimit: 1200,
    cssCodeSplit: false,
    modulePreload: false,
    rolldownOptions: {output: {format: 'iife'}}
  },
  plugins: [
    {
      // Browsers refuse modules in a page that is opened from disk.
      name: 'classic-script',
      apply: 'build',
      transformIndexHtml: (page) =>
        page.replace('type="module"', 'defer').replaceAll(' crossorigin', '')
    }
  ]
}
