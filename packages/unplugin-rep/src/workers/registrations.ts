import { readFileSync, statSync } from 'node:fs'
import { basename } from 'node:path'
import type { Node } from '@babel/types'
import type { Project } from '../project/project.ts'
import { createScanner, LARGEST_SOURCE } from '../project/scan.ts'
import { scriptIn } from '../transform/ast/markup.ts'
import { parseSource } from '../transform/ast/parse.ts'
import { keyOf, stringOf } from '../transform/ast/shapes.ts'
import { rangeOf, walk, withoutCasts } from '../transform/ast/walk.ts'

/** The arguments of `….register(…)` or of `new Workbox(…)`, which takes the same. */
function argumentsOf(node: Node): Node[] {
  if (!('callee' in node) || !('arguments' in node)) return []
  const { callee } = node
  const name = 'property' in callee ? callee.property : callee
  return /^(?:register|Workbox)$/.test(keyOf(name, false) ?? '') ? node.arguments : []
}

function asksForModule(argument: Node | undefined): boolean {
  const options = argument && withoutCasts(argument)
  if (options?.type !== 'ObjectExpression') return false
  return options.properties.some(
    (each) =>
      each.type === 'ObjectProperty' &&
      keyOf(each.key, each.computed) === 'type' &&
      stringOf(each.value) === 'module',
  )
}

/** Whether the app's source registers this output file by name, and always with `type: 'module'`. */
export function isRegisteredAsModule(project: Project, fileName: string): boolean {
  const name = basename(fileName)
  const answers: boolean[] = []
  for (const file of createScanner(project).files()) {
    if (statSync(file).size > LARGEST_SOURCE) continue
    const text = readFileSync(file, 'utf8')
    if (!text.includes(name) || !/serviceWorker|Workbox/.test(text)) continue
    const script = scriptIn(text, file)
    const parsed = parseSource(script, file)
    if (!('program' in parsed)) continue
    walk(parsed.program, ({ node }) => {
      const [url, options] = argumentsOf(node)
      if (!url) return
      const { start, end } = rangeOf(url)
      const words = script.slice(start, end).split(/["'`/}?#]/)
      if (words.includes(name)) answers.push(asksForModule(options))
    })
  }
  return answers.length > 0 && answers.every(Boolean)
}
