export {
  type RepMiddleware,
  type RepMiddlewareOptions,
  repMiddleware,
} from './library/middleware.ts'
