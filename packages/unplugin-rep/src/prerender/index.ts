import { addressOf } from '../project/followed-settings.ts'
import { withAddress } from './address-files.ts'
import type { recordSite } from './record.ts'

/** `recordSite`, loaded on use, so that only a build which prerenders pays for the tokenizer and the diff. */
export const recordPrerendered: typeof recordSite = async (project, reads, site) => {
  const address = addressOf(project)
  const { recordSite } = await import('./record.ts')
  if (!address) return recordSite(project, reads, site)
  return withAddress(project, address, site, (own) => recordSite(project, reads, own))
}
