import type { OutputBundle } from 'rollup'
import type { Project } from '../project/project.ts'
import { prependLines, shiftMap } from '../transform/prepend.ts'
import { importInEntry, READS_VALUES } from './module-service-worker.ts'

/**
 * Gives each module service worker in a bundle its values, and returns the warnings. No earlier hook
 * than `generateBundle` will do, as Rolldown's minifier refuses an import in any format but `es`.
 */
export function serveModuleWorkers(
  project: Project,
  bundle: OutputBundle,
  format: string,
): string[] {
  const chunks = Object.values(bundle).filter((each) => each.type === 'chunk')
  return chunks.flatMap((chunk) => {
    if (!chunk.isEntry || chunk.facadeModuleId?.endsWith('.html')) return []
    const { fileName, code, imports, exports } = chunk
    const { line, warning } = importInEntry(project, {
      fileName,
      code,
      isModule: format === 'es' && imports.length + exports.length > 0,
      importsReads: () =>
        imports.length > 0 && chunks.some((each) => each.code.includes(READS_VALUES)),
    })
    if (!line) return warning ?? []
    const added = `${line}\n`
    chunk.code = prependLines(code, added)
    const map = bundle[chunk.sourcemapFileName ?? `${fileName}.map`]
    if (map?.type === 'asset') map.source = shiftMap(Buffer.from(map.source).toString(), added)
    return []
  })
}
