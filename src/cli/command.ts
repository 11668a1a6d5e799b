export interface Command {
  summary: string
  /** The whole of `--help`. */
  help: string
  run(args: string[]): Promise<void>
}
