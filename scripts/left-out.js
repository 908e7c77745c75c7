console.log(
  'Left out: the tests in Chromium, the Astro builds and the installs. Run them with `npm run test:slow`.'
)
