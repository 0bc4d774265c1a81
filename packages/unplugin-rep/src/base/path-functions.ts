// The functions that a built script calls in a stand-in's place. They are ES5, as they join the script
// after its bundler has compiled it, and declarations, so that they can stand at its end.
import { ASSETS_SLOT, BASE_SLOT } from 'rep-injector/internal'
import { type BasePlace, FORMS } from '../runtime/parts/base.ts'

export interface PathFunction {
  name: string
  code: string
}

export function callOf({ name }: PathFunction, { isAssets, form, slash }: BasePlace): string {
  return `${name}(${Number(isAssets)},${Object.keys(FORMS).indexOf(form)},"${slash}")`
}

/** `findPaths` sets `paths` to the base and the asset URL. The forms are those of `FORMS`. */
function declare(name: string, findPaths: string): string {
  return `function ${name}(isAssets, form, slash) {
    var paths;
    ${findPaths}
    var path = paths[isAssets] || paths[0] || "", name = path.replace(/^[/]/, "");
    return [path, path || "/", name, name && name + "/"][form].split("/").join(slash).replace(/:/g, slash[0] == "%" ? slash.slice(0, -2) + "3A" : ":")
  }`.replace(/\n */g, '')
}

/**
 * A page's tag has both. React may remove the tag, so they are read as the script loads. A worker has
 * no tag, and finds them from this script's own URL, which lies `depth` names below the base.
 */
export function inBrowser(depth: number): PathFunction {
  const name = '__repBase'
  const findPaths = `var tag = typeof document == "object" && document.getElementById("__rep__");
    paths = globalThis.__repPaths = globalThis.__repPaths || tag && [tag.getAttribute("data-rep-base"), tag.getAttribute("data-rep-assets")];
    if (!paths) {
      var names = (/https?:[^\\s?#]+/.exec(Error().stack) || [""])[0].split("/").slice(0, -${depth});
      paths = [[""].concat(names.slice(3)).join("/"), names.join("/")]
    }`
  return { name, code: `${declare(name, findPaths)}${name}(0,0,"/");` }
}

/** A server that the injector did not start may have only the base's own variable, under one of `envNames`. */
export function onServer(envNames: readonly string[] = [], otherwise = ''): PathFunction {
  const name = '__repPath'
  const own = [...envNames.map((each) => `env[${JSON.stringify(each)}]`), JSON.stringify(otherwise)]
  const findPaths = `var env = Object(Object(globalThis.process).env);
    paths = ${name}.paths = ${name}.paths || [
      ("/" + (env.${BASE_SLOT} == null ? ${own.join(' || ')} : env.${BASE_SLOT}) + "/").replace(/[/](?:[.]?[/])+/g, "/").slice(0, -1),
      (env.${ASSETS_SLOT} || "").replace(/[/]$/, "")
    ];`
  return { name, code: declare(name, findPaths) }
}
