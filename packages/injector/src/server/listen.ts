import { once } from 'node:events'
import type { AddressInfo, Server } from 'node:net'
import { ConfigError } from '../core/base/config-error.ts'

/** Gives the port that was taken, which the system chooses when `port` is 0. */
export async function listen(
  server: Server,
  port: number,
  host: string | undefined,
  flag: string,
): Promise<number> {
  try {
    await once(server.listen({ port, host, backlog: 4096 }), 'listening')
    return (server.address() as AddressInfo).port
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (code === 'EADDRINUSE') {
      throw new ConfigError(
        `Port ${port} is in use. Stop what is using it, or choose another with ${flag}.`,
      )
    }
    if (code === 'EACCES')
      throw new ConfigError(`This user may not open port ${port}. Give ${flag} one above 1023.`)
    throw new ConfigError(
      `Cannot listen on ${host ?? 'any address'} (${code}). Give --host an address of this machine.`,
    )
  }
}

/** Opens a port and lets it go again. */
export async function tryPort(
  server: Server,
  port: number,
  host: string | undefined,
  flag: string,
): Promise<number> {
  const taken = await listen(server, port, host, flag)
  await once(server.close(), 'close')
  return taken
}
