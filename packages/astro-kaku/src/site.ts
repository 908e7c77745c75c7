import type {Options} from 'kaku-language'
import type {Failures} from './failures.js'
import type {Config, Logger} from './host.js'
import type {Media} from './media.js'

/** What an integration and its plugins share. Astro fills it in at set-up. */
export interface Site {
  suite: Options
  logger: Logger
  /** The paths of the files that Kaku has read. */
  seen: Set<string>
  isDev: boolean
  config?: Config
  failures?: Failures
  media?: Media
}
