import { dirname, join } from 'node:path'
import { readEnvText } from './env-files.ts'

const EXAMPLES = ['.env.example', '.env.sample', '.env.template']

/** `NAME=`, a bare `NAME`, or `# NAME=`, which is how an example lists an optional variable. */
const LISTED = /^[ \t]*(?:#+[ \t]*(?=.*=))?(?:export[ \t]+)?(\w+)[ \t]*(?:=|:\s|$)/gm

/** Where an app may list its variables, whether or not those files exist. */
export function exampleFilesFor(root: string, envFiles: readonly string[]): string[] {
  const folders = new Set([root, ...envFiles.map((file) => dirname(file))])
  return [...folders].flatMap((folder) => EXAMPLES.map((name) => join(folder, name)))
}

/** The names in example files. Their values are made up, so none is read. */
export function readExampleNames(files: readonly string[]): string[] {
  return files.flatMap((file) =>
    Array.from(readEnvText(file)?.text.matchAll(LISTED) ?? [], ([, name = '']) => name),
  )
}
