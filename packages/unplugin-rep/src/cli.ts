import { runRep } from './cli/program.ts'

void runRep(process.argv.slice(2))
