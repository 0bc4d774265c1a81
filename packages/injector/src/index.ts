export {
  type RepMiddleware,
  type RepMiddlewareOptions,
  repMiddleware,
} from './middleware/middleware.ts'
