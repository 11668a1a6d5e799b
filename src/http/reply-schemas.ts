import * as z from 'zod/mini'

export const userReply = z.object({
  id: z.string(),
  email: z.string(),
  username: z.string(),
  firstName: z.string(),
  lastName: z.string(),
  role: z.string(),
})

export const sessionReply = z.object({ user: userReply, token: z.string() })

export const signInReply = z.union([
  sessionReply,
  z.object({ twoFactorRequired: z.literal(true), challenge: z.string() }),
])

export const successReply = z.object({ success: z.literal(true), message: z.string() })

export const errorReply = z.object({
  error: z.string(),
  code: z.string(),
  fields: z.optional(z.record(z.string(), z.string())),
})

export const sessionListReply = z.object({
  sessions: z.array(
    z.object({
      id: z.string(),
      ipAddress: z.nullable(z.string()),
      userAgent: z.nullable(z.string()),
      createdAt: z.number(),
      lastUsedAt: z.number(),
      expiresAt: z.number(),
      current: z.boolean(),
    }),
  ),
})
