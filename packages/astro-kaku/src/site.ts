import type {Options, Settings} from 'kaku-language'
import type {Components} from './components.js'
import type {Failures} from './failures.js'
import type {Config, Logger} from './host.js'
import type {Media} from './media.js'

/** What one `kaku()` and its plugins share. The optional fields are set once Astro's config is final. */
export interface Site {
  /** The options of the language, as the site gave them. `settings` has them with their defaults. */
  options: Options
  settings: Settings
  logger: Logger
  /** The paths of the files that our plugins have been run on. */
  seen: Set<string>
  /** The `.kaku` files that have been made into modules. Only there can a component run. */
  modules?: Set<string>
  isDev: boolean
  components?: Components | undefined
  config?: Config
  failures?: Failures
  media?: Media
}
