console.log(
  'Left out: the tests in Chromium and neovim, the builds of real sites, the installs, and the slower tests of the command. Run them with `npm run test:slow`.'
)
