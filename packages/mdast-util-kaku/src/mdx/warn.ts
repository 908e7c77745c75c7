import type {Nodes} from 'mdast'
import type {KakuAddress} from '../tree/addresses.js'

type About = {place: Nodes['position']; ruleId: string; source: string}

/** Gives a function that puts a warning about a URL on a vfile. */
export function warnIn(file: {message(reason: string, about: About): unknown}) {
  return (ruleId: string, reason: string, {node}: KakuAddress): unknown =>
    file.message(reason, {place: node.position, ruleId, source: 'kaku'})
}
