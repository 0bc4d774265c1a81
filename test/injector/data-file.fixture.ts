import { formatEntry, formatPlaces, keyOf } from '../../packages/injector/src/core/places/list.ts'
import { nodeHost } from '../../packages/injector/src/server/node-host.ts'

const TEXT = '{"é":"built"}'
const bytes = Buffer.from(TEXT).toString('latin1')
const entry = formatEntry(nodeHost, keyOf(nodeHost, 'data.json'), bytes, [[7, 5, 0]])

/** A data file as a prerenderer leaves it, with the value of `A`, and the list that says where. */
export const DATA_FILES = {
  'data.json': TEXT,
  '.rep-prerendered': formatPlaces({ base: '', slots: [['A', ['json']]] }, [entry]),
}
