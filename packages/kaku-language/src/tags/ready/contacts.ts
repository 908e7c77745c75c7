import {h} from '../../element/h.js'
import {percentDecode} from '../../element/relative.js'
import {defineTag} from '../declare.js'
import {optionalClass} from './classes.js'
import {text, type WithText} from './small.js'

/** What a value becomes: its URL after the scheme, and what the link shows. */
type Read = (value: string, isUrl: boolean) => {target: string; shown: string; fits: boolean}

const emailAddress = /^[^\s@<>?]+@[^\s@<>?]+\.[^\s@<>?.]+$/
const phoneNumber = /^[+(]*\d[\d\s()./*#-]*\d(?:[,;][\w=]+)?$/
const extension = /[ ,]{0,2}(?:ext\.?|x) ?(\d{1,9})$/i

export const email: WithText<'string'> = contact(
  'email',
  'mailto',
  'an e-mail address',
  (value, isUrl) => {
    const [, typed = '', query] = /^([^?]*)(?:\?(.*))?$/s.exec(value) ?? []
    const to = isUrl ? percentDecode(typed) : typed
    const fields = query?.split(/&(?=\w+=)/) ?? []
    // `cc`, `bcc` and `to` would add a recipient whom the reader does not see.
    const kept = fields.flatMap((field) => {
      const [, name, content = ''] = /^(subject|body)=(.*)/is.exec(field) ?? []
      return name ? `${name}=${encodeURIComponent(percentDecode(content))}` : []
    })
    const fits =
      to.split(',').every((one) => one.length < 300 && emailAddress.test(one.trim())) &&
      kept.length === fields.length
    // What a pasted URL has encoded stays so, but for a line ending.
    const target = encode(typed).replace(/%25(?=[2-9a-f][\da-f])/gi, isUrl ? '%' : '$&')

    return {target: target + (kept[0] ? `?${kept.join('&')}` : ''), shown: fits ? to : value, fits}
  }
)

export const tel: WithText<'string'> = contact('tel', 'tel', 'a phone number', (value) => {
  const number = value.replace(/\s/g, ' ').replace(extension, ';ext=$1')
  // The `(0)` of `+44 (0)20` is dialled only inside the country.
  const dialled = number.replace(/^\(?(\+\d{1,3})\)? ?(?:\(0\))?/, '$1').replaceAll('/', '')

  return {
    target: encode(dialled),
    shown: value,
    fits: value.length < 300 && phoneNumber.test(number)
  }
})

function encode(target: string): string {
  return encodeURI(target.replace(/[\s\p{Cc}]/gu, '')).replace(/[#&?]/g, encodeURIComponent)
}

function contact(name: string, scheme: string, what: string, read: Read): WithText<'string'> {
  // People paste the scheme too, and markdownlint puts angle brackets around an e-mail address.
  const partsOf = (value: string): ReturnType<Read> =>
    read(value.replace(/^<?(?:mailto:|tel:)?<?|>$|\p{Cs}/giu, ''), /^<?mailto:/i.test(value))
  const more = name === 'email' ? ', with at most a `subject` and a `body`' : ''

  return defineTag({
    description: `A link to ${what}.`,
    value: {
      kind: 'string',
      validate: (value) =>
        partsOf(value).fits ? undefined : `the link will not work as typed; give ${what}${more}`
    },
    keys: {text},
    bare: (_, alone, typed = '') => alone || (typed.length < 2000 && partsOf(typed).fits),
    element(value, {text}, context) {
      const {target, shown} = partsOf(value)
      return h(
        'a',
        {className: optionalClass(context, name), href: `${scheme}:${target}`},
        text ?? shown
      )
    }
  })
}
