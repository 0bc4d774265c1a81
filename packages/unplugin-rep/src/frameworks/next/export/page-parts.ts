import type { ListEdit, ListPart } from '../../../kit.ts'
import type { PageParts } from '../runtime/parts/split-page.ts'

const DATA_TAG = /<script(?: id="__NEXT_DATA__"[^>]*(?=>)|[^>]*(?=>self\.__next_f\.push\(\[1,))/
/** runtime/next-page.ts looks for this. */
const HYDRATE = ' data-rep-hydrate'

/** The edits of the two parts, as edits of the joined page. */
export function joinEdits(
  { data, cut }: PageParts,
  inMarkup: ListEdit[],
  inData: ListEdit[],
): ListEdit[] {
  return [
    ...inMarkup.map(([at, ...rest]): ListEdit => [at < cut ? at : at + data.length, ...rest]),
    ...inData.map(([at, ...rest]): ListEdit => [at + cut, ...rest]),
  ]
}

/** For a page that holds no value. */
export function withHydration(html: string): string {
  return html.replace(DATA_TAG, `$&${HYDRATE}`)
}

/**
 * The edit that lets a page hydrate. Without it, as when no injector filled the page, the page is
 * rendered in place. It applies only if all of `names` are set, since an unset variable is '' in the
 * file and `undefined` in the code.
 */
export function hydrationEdit(html: string, names: readonly string[]): ListEdit {
  const { index = 0, 0: tag = '' } = DATA_TAG.exec(html) ?? {}
  const ifAllSet = names.reduce<ListPart>(
    (part, name) => ({ ifSet: [name], use: [part], otherwise: '' }),
    HYDRATE,
  )
  return [index + tag.length, 0, ifAllSet]
}
