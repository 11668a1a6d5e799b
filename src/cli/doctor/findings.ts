export interface Finding {
  level: 'ok' | 'warning' | 'fault'
  /** Unless all is well, it also says how to put things right. */
  text: string
}

export const ok = (text: string): Finding => ({ level: 'ok', text })
export const warning = (text: string): Finding => ({ level: 'warning', text })
export const fault = (text: string): Finding => ({ level: 'fault', text })
