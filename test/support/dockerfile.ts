import { readFileSync } from 'node:fs'

/** What the last stage of a Dockerfile says about running it. */
export function readImage(path) {
  const stage = readFileSync(path, 'utf8')
    .split(/^FROM /m)
    .at(-1)
  const all = (name) =>
    [...stage.matchAll(new RegExp(`^${name} (.+)`, 'gm'))].map(([, rest]) => rest)
  const list = (name) => JSON.parse(all(name)[0] ?? '[]')
  return {
    user: all('USER')[0],
    env: Object.fromEntries(all('ENV').map((pair) => pair.split('='))),
    entrypoint: list('ENTRYPOINT'),
    command: list('CMD'),
    healthcheck: list('HEALTHCHECK CMD'),
  }
}
