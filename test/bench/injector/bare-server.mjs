import { createServer } from 'node:http'

createServer((_, res) => res.end('<!doctype html>')).listen(Number(process.argv[2]), '127.0.0.1')
