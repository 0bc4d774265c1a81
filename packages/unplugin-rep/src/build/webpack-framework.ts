import type { Compiler } from 'webpack'
import type { MountOn } from '../model/dev-server.ts'
import type { HostBase } from '../project/host.ts'
import type { Framework } from './framework.ts'

/** A framework that runs on webpack. */
export interface WebpackFramework extends Framework<Compiler> {
  /** Whether its HTML templates have each variable as a bare name: `<%= VUE_APP_X %>`. */
  hasTemplateVariables?: boolean
  /** Under `runtimeBase`, puts the stand-in in its own settings, and tells what it changes. `false` turns that option off. */
  base?: false | ((compiler: Compiler, bundler: HostBase) => Partial<HostBase>)
  /** Called once, before anything is compiled. `mountOn` is for a dev server of its own. */
  setUp?(compiler: Compiler, mountOn: MountOn): void
}
