/**
 * One line that gives a worker the public values before its own code runs. `url` is an expression
 * for the address of `rep/env.js`. The same file may be started as a classic or a module worker, and
 * the latter has no `importScripts`; a blocking request is what both have. If neither works, the
 * first read says that the values are missing.
 */
export function workerLoader(url: string): string {
  return [
    'if(!globalThis.__REP__)try{',
    `importScripts(${url})`,
    '}catch{try{',
    `let r=new XMLHttpRequest;r.open("GET",${url},!1);r.send();`,
    'globalThis.__REP__=JSON.parse(/^globalThis\\.__REP__=(.*\\})/s.exec(r.responseText)[1])',
    '}catch{}}',
  ].join('')
}

/** The address of `rep/env.js` at the top of the output folder, from a file in that folder. */
export function envScriptFrom(fileName: string): string {
  return `${'../'.repeat(fileName.split('/').length - 1) || './'}rep/env.js`
}
