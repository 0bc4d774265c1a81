import type { StandIn } from '../stand-ins.ts'
import { portOf } from '../stand-ins.ts'

// A step such as `trim()` or `replace(/\/$/, '')` leaves a stand-in as it is, and changes some real
// values. A twin is a stand-in that has what such a step would change, and nothing that needs an escape.

/** One way in which a twin departs from its stand-in. */
export interface Oddity {
  /** The end of the value that it changes, if any. */
  side?: 'start' | 'end'
  /** Undefined where it does not apply. */
  change(twin: string, standIn: StandIn): string | undefined
  /** The values that stay frozen if no step explains what a page makes of it. Default: all. */
  when?(standIn: StandIn, rendered: string): string[] | undefined
}

const PADDING = 'j'
const WORDS = `${PADDING.repeat(7)} `.repeat(40)
const OTHER_SCHEME: Record<string, string> = { 'http://': 'https://', 'https://': 'http://' }
const END = /(?=x\d+perqz)/

/** The length of the shortest value that was cut. */
function cutIn({ index, value }: StandIn, rendered: string): number {
  const padded = new RegExp(`zqrep${index}x(?:(?!zqrep).){0,20}?(jjj[j ]*)`, 'gi')
  const kept = [...rendered.matchAll(padded)].map(([, run = '']) => run.length)
  const shortest = Math.min(...kept.map((length) => (length < WORDS.length ? length : Infinity)))
  return shortest === Infinity ? value.length : twinOf(value).search(END) + shortest
}

const twinOf = (value: string): string => value.replace(/(?<=Aa).*é/, '')

const bare = (ending: string): Oddity => ({
  side: 'end',
  change(_, { shape, lead, index, built }) {
    // A variable that the build had no value for may be a URL.
    if (shape === 'text' && built) return undefined
    return `${shape === 'text' ? 'https://' : lead}ZQREP${index}x.invalid${ending}`
  },
  when: ({ shape }) => (shape === 'text' ? ['starts:https://', 'starts:http://'] : undefined),
})

/** Its oddities share a render, for as long as steps explain them all. */
export interface Round {
  oddities: Oddity[]
  /** What the app's source must have for it to be tried. */
  sign?: RegExp
  /** For a variable that a page parses as a URL or trims, or only where that has left a choice open. */
  only?: 'parsed' | 'open'
}

/** For a text that the source cuts out of a value, as `replace(/^@/, '')` does. */
export function roundFor(cut: string, applies: (standIn: StandIn) => boolean): Round {
  const text = cut.replace(/^\^|\$$/g, '')
  const side = cut.endsWith('$') ? 'end' : 'start'
  const change: Oddity['change'] = (twin, standIn) =>
    !applies(standIn) ? undefined : twin.replace(side === 'end' ? /$/ : /(?=zqrep)/, () => text)
  const kindFor = ({ lead }: StandIn) =>
    side === 'end' ? 'ends' : cut.startsWith('^') && !lead ? 'starts' : 'has'
  return { oddities: [{ side, change, when: (standIn) => [`${kindFor(standIn)}:${text}`] }] }
}

export const ROUNDS: Round[] = [
  {
    oddities: [
      { side: 'end', change: (twin) => `${twin}//`, when: () => ['ends:/'] },
      {
        side: 'start',
        change: (twin, { lead, shape }) =>
          lead || shape === 'host'
            ? OTHER_SCHEME[lead]?.concat(twin.slice(lead.length))
            : `/${twin}`,
        when: ({ lead }) => [`starts:${OTHER_SCHEME[lead] ?? '/'}`],
      },
      {
        change: (twin, { shape }) =>
          twin.replace(END, shape === 'text' ? WORDS : PADDING.repeat(WORDS.length)),
        when: (standIn, rendered) => [`longer:${cutIn(standIn, rendered)}`],
      },
    ],
  },
  // Most real URLs have no port and no path.
  { only: 'parsed', oddities: [bare('')] },
  { only: 'open', oddities: [bare('/')] },
  // A host is often cut far from the variable, as where it comes from the site's address.
  { sign: /replace\(.{0,30}www/, ...roundFor('www.', ({ shape }) => shape !== 'text') },
  {
    sign: /\btrim|\^\\s|\\s[+*]?\$/,
    oddities: [
      { side: 'start', change: (twin) => ` ${twin}`, when: () => ['starts: '] },
      { side: 'end', change: (twin) => `${twin}/ `, when: () => ['ends: '] },
    ],
  },
  {
    sign: /\^\(?(?:\?:)?(?:http|\\\/)|(?:replace|startsWith|split)\(\s*\/?["'`]?(?:http|\/["'`])|[lL]eadingSlash|[wW]ith(?:out)?(?:Https?|Protocol)/,
    oddities: [
      {
        side: 'start',
        // With no scheme, `host:port` would parse as a scheme and a path.
        change: (twin, { lead, index }) =>
          lead ? twin.slice(lead.length).replace(`:${portOf(index)}`, '') : `https://${twin}`,
        when: ({ lead }) =>
          lead ? [`lacks:${lead === '/' ? '/' : 'http'}`] : ['starts:https://', 'starts:http://'],
      },
    ],
  },
]

/** Undefined if none of the oddities applies. */
export function twinWith(oddities: readonly Oddity[], standIn: StandIn): string | undefined {
  const plain = twinOf(standIn.value)
  const twin = oddities.reduce((text, { change }) => change(text, standIn) ?? text, plain)
  return twin === plain ? undefined : twin
}
