import { unescape as fromUrl } from 'node:querystring'
import { decodeHTMLStrict } from 'entities/decode'
import type { Layer } from 'rep-injector/internal'
import { findValue, type Range } from '../../model/escapes.ts'

const MAX_DEPTH = 4

/** Undoes JavaScript's escapes, of which JSON's are a part. */
const fromScript = (text: string): string =>
  text.replace(/\\(?:u([\da-f]{4})|x([\da-f]{2})|(.))/gi, (all, long, short, char) => {
    if (!char) return String.fromCharCode(Number.parseInt(long ?? short, 16))
    return 'bfnrt'.includes(char) ? JSON.parse(`"${all}"`) : char
  })

/** The layers that a stand-in's sample can show. `fits` tells the three for URLs apart, by the sample's `'` and `,`. */
const READERS: { layer: Layer; read(text: string): string; fits?: RegExp }[] = [
  { layer: 'json', read: fromScript },
  { layer: 'html', read: decodeHTMLStrict },
  { layer: 'url', read: fromUrl, fits: /^[^,]*'[^,]*$/ },
  { layer: 'uri', read: fromUrl, fits: /'.*,/ },
  { layer: 'form', read: (text) => fromUrl(text.replaceAll('+', ' ')), fits: /%27/ },
]

/** Undoes `layers`, which are listed innermost first. */
function readLayers(layers: readonly Layer[], text: string): string {
  return layers.reduceRight(
    (rest, layer) => READERS.find((each) => each.layer === layer)?.read(rest) ?? rest,
    text,
  )
}

/**
 * The layers, innermost first, that turn `sample` into `text`. JSON in HTML and HTML in JSON can
 * look alike, so the layer that the place calls for is tried as the `outermost` first.
 */
export function detectLayers(
  sample: string,
  text: string,
  outermost?: Layer,
  depth = MAX_DEPTH,
): Layer[] | undefined {
  if (text === sample) return []
  if (depth === 0) return undefined
  const rank = ({ layer }: { layer: Layer }) => Number(layer !== outermost)
  for (const { layer, read, fits } of READERS.toSorted((a, b) => rank(a) - rank(b))) {
    const decoded = fits?.test(text) === false ? text : read(text)
    const inner = decoded !== text && detectLayers(sample, decoded, undefined, depth - 1)
    if (inner) return [...inner, layer]
  }
  return undefined
}

/** Where `text`, which is read as latin1, holds `value` under just these layers. */
export function findUnder(layers: readonly Layer[], text: string, value: string): Range[] {
  return findValue(text, value).filter(
    ({ start, end }) =>
      readLayers(layers, Buffer.from(text.slice(start, end), 'latin1').toString()) === value,
  )
}
