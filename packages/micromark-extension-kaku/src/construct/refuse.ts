import type {Effects, State} from 'micromark-util-types'
import type {Fault} from '../tokens.js'

/** Consume an opener as text, and leave the reason on it for warnings. */
export function factoryRefused(effects: Effects, ok: State, fault?: Fault): State {
  return (code) => {
    effects.enter('kakuRefused')._kakuFault = fault
    effects.enter('data')
    effects.consume(code)
    effects.exit('data')
    effects.exit('kakuRefused')
    return ok
  }
}
