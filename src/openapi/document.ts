import * as z from 'zod/mini'
import { errorReply } from '../http/reply-schemas.js'
import type { Route } from '../http/route.js'

type JsonSchema = z.core.JSONSchema.BaseSchema

function jsonSchema(schema: z.ZodMiniType, io: 'input' | 'output'): JsonSchema {
  const { $schema: _, ...rest } = z.toJSONSchema(schema, { io })
  return rest
}

function operation({ method, path, access, summary, input, reply }: Route): object {
  const schema = input && jsonSchema(input, 'input')
  const inQuery = method === 'GET' || method === 'DELETE'
  const pathParameters = [...path.matchAll(/:(\w+)/g)].map(([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: { type: 'string' },
  }))
  const queryParameters = Object.entries((inQuery && schema?.properties) || {}).map(([name, property]) => ({
    name,
    in: 'query',
    required: schema?.required?.includes(name) ?? false,
    schema: property,
  }))
  return {
    summary,
    security: access === 'public' ? [] : [{ bearer: [] }, { cookie: [] }],
    parameters: [...pathParameters, ...queryParameters],
    requestBody: schema && !inQuery ? { content: { 'application/json': { schema } } } : undefined,
    responses: {
      [reply?.status ?? 200]: {
        description: 'Success',
        content: reply?.body && { 'application/json': { schema: jsonSchema(reply.body, 'output') } },
      },
      default: { $ref: '#/components/responses/Error' },
    },
  }
}

/** Describes the routes that answer in JSON, from the schemas that validate them. */
export function openApiDocument(routes: readonly Route[], title: string, baseUrl: string): object {
  const paths: Record<string, Record<string, object>> = {}
  for (const route of routes.filter(({ reply }) => reply)) {
    const path = route.path.replace(/:(\w+)/g, '{$1}')
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: operation(route) }
  }
  return {
    openapi: '3.1.0',
    info: { title, version: '1' },
    servers: [{ url: baseUrl }],
    paths,
    components: {
      securitySchemes: {
        bearer: { type: 'http', scheme: 'bearer' },
        cookie: { type: 'apiKey', in: 'cookie', name: 'auth_token' },
      },
      responses: {
        Error: {
          description: 'A refusal',
          content: { 'application/json': { schema: jsonSchema(errorReply, 'output') } },
        },
      },
    },
  }
}
