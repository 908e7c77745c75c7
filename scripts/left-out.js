console.log(
  'Left out: the tests in Chromium and neovim, the builds of real sites and the installs. Run them with `npm run test:slow`.'
)
