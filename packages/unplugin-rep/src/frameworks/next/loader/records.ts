import { type NamedRead, openRecord, type Read, type Side } from '../../../kit.ts'

/** Names this build's folder of records. Its workers inherit it, and a running server lacks it. */
export const BUILD_VARIABLE = '__REP_BUILD'

/** A read whose value the build would keep. */
export interface KeptRead extends NamedRead {
  /** Where the value would end up, to follow "is read". */
  where: string
}

/** What the loader found in one file. Loaders run in other processes, so records go through files. */
export interface FileRecord {
  file: string
  side: Side
  reads: Read[]
  warnings: string[]
  frozen: KeptRead[]
  writtenAt: number
}

export const recordsIn = (folder: string) => openRecord<FileRecord>(folder, folder)
