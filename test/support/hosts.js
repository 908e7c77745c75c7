import {check} from 'kaku-markup'
import {createRenderer} from '../../packages/astro-kaku/test/support.js'
import {markdownIt, warnings} from './paths.js'

/** Gives a function that finds the warnings of a text in each host, as `line:column ruleId` or as `show` has them. */
export function createHosts(show = ({line, column, ruleId}) => `${line}:${column} ${ruleId}`) {
  const renderInAstro = createRenderer()

  return async (source, options) => {
    const env = {}
    const astro = await renderInAstro(source, {options})
    const logged = astro.warnings.map(
      (text) =>
        /^a\.md:(?<line>\d+):(?<column>\d+) (?<reason>.*) \((?<ruleId>.*)\)$/.exec(text).groups
    )

    markdownIt(options).render(source, env)
    return {
      remark: warnings(source, options).map(show),
      markdownIt: env.kakuWarnings.map(show),
      check: check(source, options).map(show),
      astro: logged.map(show)
    }
  }
}

export const everywhere = (list) => ({remark: list, markdownIt: list, check: list, astro: list})
