import type { MailContent } from './message.js'

const IGNORE = 'If you did not ask for this, you can ignore this mail.'
const WARNING = 'If this was not you, reset your password now and tell an administrator.'

export function invitationMail(appName: string, firstName: string, link: string): MailContent {
  return {
    kind: 'invitation',
    subject: `You are invited to ${appName}`,
    paragraphs: [`Hello ${firstName},`, `Choose a username and password to start using ${appName}.`],
    action: { label: 'Accept the invitation', link },
    footnote: 'The link works once, for 7 days. If you did not expect it, you can ignore this mail.',
  }
}

export function passwordResetMail(appName: string, link: string): MailContent {
  return {
    kind: 'password-reset',
    subject: `Reset your ${appName} password`,
    paragraphs: ['Someone asked to reset the password of your account. It has not changed yet.'],
    action: { label: 'Choose a new password', link },
    footnote: `The link works once, for 1 hour. ${IGNORE}`,
  }
}

// Anyone can have the next two sent to any address, so they repeat nothing that was typed.
export function verificationMail(appName: string, link: string): MailContent {
  return {
    kind: 'verify-email',
    subject: `Verify your email for ${appName}`,
    paragraphs: [`Confirm that you made a ${appName} account with this address.`],
    action: { label: 'Verify my email', link },
    footnote: 'The link works once, for 24 hours. If you made no such account, do not use it.',
  }
}

export function confirmEmailChangeMail(appName: string, link: string): MailContent {
  return {
    kind: 'confirm-email-change',
    subject: `Confirm your new email for ${appName}`,
    paragraphs: [`Confirm that your ${appName} account should use this address from now on.`],
    action: { label: 'Confirm my new email', link },
    footnote: `The link works once, for 24 hours. ${IGNORE}`,
  }
}

export function passwordChangedMail(appName: string): MailContent {
  return {
    kind: 'password-changed',
    subject: `Your ${appName} password was changed`,
    paragraphs: ['The password of your account was just changed, and your other devices were signed out.'],
    footnote: WARNING,
  }
}

export function emailChangedMail(appName: string, newEmail: string): MailContent {
  return {
    kind: 'email-changed',
    subject: `Your ${appName} email was changed`,
    paragraphs: [`Your account now uses ${newEmail}. This address no longer signs in.`],
    footnote: 'If this was not you, tell an administrator now.',
  }
}

const TWO_FACTOR_CHANGES = {
  enabled: 'Two-factor authentication was turned on for your account.',
  disabled: 'Two-factor authentication was turned off for your account.',
  reset: 'An administrator turned off two-factor authentication for your account. You can set it up again.',
  'new-codes': 'New recovery codes were made for your account. The old ones no longer work.',
  'code-used': 'A recovery code was just used for your account.',
}

export function twoFactorChangedMail(appName: string, change: keyof typeof TWO_FACTOR_CHANGES): MailContent {
  return {
    kind: 'two-factor-changed',
    subject: `Two-factor authentication changed at ${appName}`,
    paragraphs: [TWO_FACTOR_CHANGES[change]],
    footnote: WARNING,
  }
}
