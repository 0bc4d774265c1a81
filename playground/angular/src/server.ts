import { join } from 'node:path'
import {
  AngularNodeAppEngine,
  createNodeRequestHandler,
  isMainModule,
  writeResponseToNodeResponse,
} from '@angular/ssr/node'
import express from 'express'

const engine = new AngularNodeAppEngine()
const app = express()

app.use(express.static(join(import.meta.dirname, '../browser'), { index: false, redirect: false }))
app.use(async (req, res, next) => {
  const response = await engine.handle(req)
  return response ? writeResponseToNodeResponse(response, res) : next()
})

const { PORT = 4000 } = process.env
if (isMainModule(import.meta.url)) app.listen(PORT)

export const reqHandler = createNodeRequestHandler(app)
