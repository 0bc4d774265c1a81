import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, readlinkSync } from 'node:fs'
import { constants } from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'

interface Member {
  pid: number
  parent: number
  isZombie: boolean
}

/** The program of a command line, if it is a shell or a package manager, perhaps run by Node. */
const SHELL = /^([^\0]*\/)?(sh|ash|bash|dash|ksh|zsh)\0/
const PACKAGE_MANAGER = /^([^\0]*node\0)?([^\0]*\/)?(npm|npx|pnpm|yarn)(-cli)?(\.c?js)?[\0 ]/
const WRAPPER_WAIT = 1000

/** A negative `pid` is a group. False if nothing is there. */
export function sendSignal(pid: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, signal)
  } catch {
    return false
  }
}

/** Kills a process and all that it started. Where there are groups, it must lead one. */
export function killTree(pid: number): void {
  if (process.platform !== 'win32') return void sendSignal(-pid, 'SIGKILL')
  spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' })
  sendSignal(pid, 'SIGKILL')
}

export async function waitUntil(isDone: () => boolean, timeout: number): Promise<void> {
  const deadline = Date.now() + timeout
  while (!isDone() && Date.now() < deadline) await sleep(25)
}

/** Zombies do not count: in a container with no init they stay for good, and still take signals. */
export function isGroupRunning(group: number): boolean {
  if (!sendSignal(-group, 0)) return false
  const members = membersOf(group)
  return members.length === 0 || members.some(({ isZombie }) => !isZombie)
}

/**
 * Signals a group without leaving orphans, which Node cannot reap when it is PID 1. A wrapper such
 * as `sh -c` would die before its server, so the server is signalled first and the wrapper reaps it.
 */
export async function signalInnermostFirst(
  group: number,
  signal: NodeJS.Signals,
  deadline: number,
): Promise<void> {
  const members = membersOf(group).filter(({ isZombie }) => !isZombie)
  const childrenOf = (pid: number): number[] =>
    members.flatMap((member) => (member.parent === pid ? member.pid : []))
  const treeOf = (pid: number): number[] => [pid, ...childrenOf(pid).flatMap(treeOf)]
  const wrappedBy = (pid: number): number[] =>
    childrenOf(pid).length > 0 && isWrapper(pid, signal)
      ? childrenOf(pid).flatMap(wrappedBy)
      : [pid]

  const programs = wrappedBy(group)
  if (!programs.includes(group)) {
    const isGone = (pid: number): boolean => readMember(pid, group)?.isZombie !== false
    // One at a time, since a shell exits with its last job and would orphan those in the background.
    for (const program of programs) {
      for (const pid of treeOf(program)) sendSignal(pid, signal)
      await waitUntil(() => isGone(program), Math.min(WRAPPER_WAIT, deadline - Date.now()))
    }
    await waitUntil(() => programs.every(isGone), deadline - Date.now())
    await waitUntil(() => isGone(group), Math.min(WRAPPER_WAIT, deadline - Date.now()))
  }
  sendSignal(-group, signal)
}

/** A shell that traps the signal has its own plan for it. */
function isWrapper(pid: number, signal: NodeJS.Signals): boolean {
  const commandLine = readProc(pid, 'cmdline')
  const [, caught = '0'] = /^SigCgt:\s*(\w+)/m.exec(readProc(pid, 'status')) ?? []
  const isTrapped = (BigInt(`0x${caught}`) >> BigInt(constants.signals[signal] - 1)) % 2n === 1n
  return PACKAGE_MANAGER.test(commandLine) || (SHELL.test(commandLine) && !isTrapped)
}

/** Oldest first. Empty where /proc is missing, or is that of another PID namespace. */
function membersOf(group: number): Member[] {
  try {
    if (Number(readlinkSync('/proc/self')) !== process.pid) return []
    const pids = readdirSync('/proc').map(Number).filter(Boolean)
    return pids.sort((a, b) => a - b).flatMap((pid) => readMember(pid, group) ?? [])
  } catch {
    return []
  }
}

function readMember(pid: number, group: number): Member | undefined {
  const stat = readProc(pid, 'stat')
  // The fields follow the program's name, which is in parentheses and may hold anything.
  const [state, parent, itsGroup] = stat.slice(stat.lastIndexOf(')') + 2).split(' ')
  if (Number(itsGroup) !== group) return undefined
  return { pid, parent: Number(parent), isZombie: state === 'Z' }
}

function readProc(pid: number, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'latin1')
  } catch {
    return ''
  }
}
