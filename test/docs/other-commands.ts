type Entry = { match: RegExp } & ({ test: string } | { why: string })

/** The commands in the docs that commands.test.ts does not run: the test that does, or why none can. */
export const OTHER_COMMANDS: Entry[] = [
  {
    match: /^npm install (?:--save-dev )?(?:unplugin-rep|rep-injector)(?: rep-injector)?$/,
    why: 'It would fetch a release from the registry, and not this checkout.',
  },
  { match: /^npm install -D \S+(?:\.tgz|@git\+file:\S+)$/, test: 'test/install/install.test.ts' },
  { match: /^npm run demo$/, test: 'test/install/demo.test.ts' },
  { match: /^npm test$/, why: 'It is the command that runs this test.' },
  {
    match: /^npx env-cmd /,
    why: 'It would fetch env-cmd and a HOCON parser, which this project does not depend on.',
  },
  { match: /^npx next build$|^node server\.js$/, test: 'test/next/playgrounds.test.ts' },
  { match: /^npx vite build$/, test: 'test/browser/playgrounds.test.ts' },
  {
    match: /^npx vite build --outDir dist\/(?:client|server --ssr \S+)$/,
    test: 'test/vite/ssr.test.ts',
  },
]
