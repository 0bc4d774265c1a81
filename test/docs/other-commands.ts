/** `runs` is the code of `test` that runs the command. */
type Entry = { match: RegExp } & ({ test: string; runs: RegExp } | { why: string })

/** The commands in the docs that commands.test.ts does not run: the test that does, or why none can. */
export const OTHER_COMMANDS: Entry[] = [
  {
    match: /^npm install -D \S+\.tgz$/,
    test: 'install/install',
    runs: /NPM_INSTALL, \.\.\.tarballs/,
  },
  {
    match: /^npm install -D --allow-git=root \S+@git\+file:\S+$/,
    test: 'install/install',
    runs: /'--allow-git=root', `unplugin-rep@git\+file:/,
  },
  {
    match: /^npx unplugin-rep init$/,
    test: 'deploy/init',
    runs: /'npx', \['unplugin-rep', 'init'/,
  },
  {
    match: /^npx unplugin-rep init --kubernetes$/,
    test: 'cli/init-kubernetes',
    runs: /'init --kubernetes/,
  },
  { match: /^kubectl /, why: 'The matrix runs these against an API server that it installs.' },
  { match: /^rep check /, test: 'cli/check', runs: /`check --env-file prod\.env/ },
  { match: /^docker build /, test: 'deploy/init', runs: /buildImage\(cwd, commands\.build/ },
  { match: /^docker run /, test: 'deploy/init', runs: /startContainer\(commands\.run\(/ },
  { match: /^npm run demo$/, test: 'install/demo', runs: /\['scripts\/demo\.mjs'/ },
  { match: /^qjs inject-quickjs\.mjs /, test: 'injector/quickjs', runs: /\[QJS, SCRIPT\]/ },
  { match: /^npx env-cmd /, test: 'docs/env-cmd', runs: /\.bin\/env-cmd'\), args/ },
  { match: /^npx next build$/, test: 'frameworks/next/playgrounds', runs: /await build\(app\)/ },
  {
    match: /^node server\.js$/,
    test: 'frameworks/next/playgrounds',
    runs: /start\('node', \['server\.js'\],[^)]*REP_INJECTOR: '1'/,
  },
  {
    match: /^npx astro build$/,
    test: 'frameworks/astro/playground',
    runs: /astroIn\(cwd\), \['build'\]/,
  },
  { match: /^ng build$/, test: 'frameworks/angular/playground', runs: /NG, \['build'/ },
  {
    match: /^rep-injector --static-dir dist\/app\/browser$/,
    test: 'frameworks/angular/playground',
    runs: /dir: 'dist\/app\/browser'/,
  },
  {
    match: /^rep-injector -- node dist\/app\/server\/server\.mjs$/,
    test: 'frameworks/angular/playground',
    runs: /\['node', 'dist\/app\/server\/server\.mjs'\]/,
  },
  {
    match: /^npx rsbuild build$/,
    test: 'frameworks/rsbuild/playground',
    runs: /\['rsbuild', 'build'/,
  },
  {
    match: /^npx storybook build --output-dir /,
    test: 'frameworks/storybook/playground',
    runs: /\['storybook', 'build', '--output-dir'/,
  },
  {
    match: /^npx vitepress build docs$|^rep-injector --static-dir docs\/\.vitepress\/dist$/,
    test: 'frameworks/vitepress/playground',
    runs: /testRowIn\('vitepress'/,
  },
  { match: /^npx vite build$/, test: 'browser/playgrounds', runs: /\['vite', 'build'/ },
  {
    match: /^npx vite build --outDir dist\/client$/,
    test: 'vite/ssr',
    runs: /build\(\['--outDir', 'dist\/client'/,
  },
  {
    match: /^npx vite build --outDir dist\/server --ssr \S+$/,
    test: 'vite/ssr',
    runs: /build\(\['--outDir', 'dist\/server', '--ssr'/,
  },
  { match: /^npx wrangler dev /, test: 'web/cloudflare', runs: /scriptIn\('cloudflare\.md'/ },
  { match: /^rclone |> hashed\.txt$/, test: 'web/s3', runs: /scriptIn\('s3\.md'/ },
  { match: /^exec python3 /, test: 'web/backend', runs: /scriptIn\('backend\.md'/ },
  { match: /^npm run bench/, why: 'A benchmark takes minutes, and needs an idle machine.' },
  { match: /^npm test$/, why: 'It is the command that runs this test.' },
  {
    match: /^npm run test:(?:matrix|newest|prerelease)/,
    why: 'It installs hosts, which takes too long.',
  },
  { match: /^ng add /, why: "The matrix's Angular rows run it, in apps that they install." },
  {
    match: /^rep-injector inject public\/build$/,
    test: 'browser/backend',
    runs: /'inject', 'public\/build'/,
  },
  {
    match: /--manifest public\/build\/\.rep\.yaml$/,
    test: 'browser/backend',
    runs: /'--manifest', 'public\/build/,
  },
]
