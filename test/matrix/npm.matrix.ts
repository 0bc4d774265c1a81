// The README's two ways to install, on each major of npm. The one from git builds this checkout's last commit.
import { dirname, join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { ROOT, tempDir } from '../support/files.ts'
import { pack } from '../support/packages.ts'
import { appIn } from './app.ts'
import { findNode, missingNode } from './node.ts'
import { PLAIN_APP } from './plain-app.ts'

let tarballs: string
beforeAll(async () => {
  tarballs = dirname((await pack())[0] as string)
})

const WAYS = {
  tarballs: () => `npm install -D ${tarballs}/*.tgz`,
  git: () => `npm install -D --allow-git=root unplugin-rep@git+file://${ROOT}`,
}

describe.for([10, 11, 12])('npm %i', (major) => {
  const tools = tempDir({ 'package.json': '{}' })

  test.for(Object.keys(WAYS))('installs from %s', async (way, { skip }) => {
    const node = (await findNode(24)) ?? skip(missingNode(24))
    await appIn(tools, node).run(`npm install --no-audit --no-fund npm@${major}`)
    const files = {
      ...PLAIN_APP,
      'package.json': JSON.stringify({ name: 'app', private: true, dependencies: { vite: '8' } }),
      'vite.config.js': "import rep from 'unplugin-rep/vite'\nexport default { plugins: [rep()] }",
    }
    const app = appIn(tempDir(files), join(tools, 'node_modules/.bin'), node)
    expect((await app.run('npm --version')).stdout).toMatch(new RegExp(`^${major}\\.`))
    await app.run(WAYS[way]())

    await app.run('npx vite build', { VITE_GREETING: 'built' })
    expect((await app.run('npx rep example')).stdout).toContain('GREETING')
    await app.run('npx rep-injector inject dist', { VITE_GREETING: 'injected' })
    expect(app.read('dist/index.html')).toContain('"GREETING":"injected"')
  })
})
