import {analyse} from 'chardet'

/** Encodings, each with what a run of its letters outside ASCII looks like. */
const candidates: ReadonlyArray<[name: string, detected: RegExp, letters: RegExp]> = [
  ['Windows-1251', /1251/, /^[А-ЯЁЄІЇҐ]?[а-яёєіїґў]+$|^[А-ЯЁ]{1,5}$/],
  ['Shift_JIS', /Shift_JIS/, /^[\u3041-\u30ff\u4e00-\u9fff]+$/],
  ['EUC-KR', /EUC-KR/, /^[\uac00-\ud7a3]+$/],
  ['GBK', /GB18030/, /^[\u4e00-\u9fff]+$/],
  ['EUC-JP', /EUC-JP/, /^[\u3041-\u30ff\u4e00-\u9fff]+$/],
  ['Big5', /Big5/, /^[\u4e00-\u9fff]+$/],
  ['KOI8-R', /KOI8/, /^[А-ЯЁ]?[а-яё]+$|^[А-ЯЁ]{1,5}$/]
]

const western = 'Windows-1252'
// Below this, chardet has had too little text to tell its candidates apart.
const sureConfidence = 20

/**
 * The encoding of bytes that are not Unicode.
 *
 * @throws With the likely names, if it is not clear.
 */
export function detectEncoding(bytes: Buffer): string {
  const latin = bytes.toString('latin1')
  // Markup and addresses would outvote the prose.
  const words = latin.match(/[\x80-\xff](?:[^\x80-\xff\n]{0,2}[\x80-\xff])*[@-~]?/g) ?? []
  const sample = Buffer.from(words.join(' ').slice(0, 65_536), 'latin1')
  const plausible = candidates.filter(([name, , letters]) => readsAs(bytes, name, letters))

  if (looksWestern(latin)) return western

  const matches = analyse(sample)
  const scoreOf = (pattern: RegExp): number =>
    matches.find(({name}) => pattern.test(name))?.confidence ?? 0
  const ranked = plausible
    .map(([name, detected]) => ({name, score: scoreOf(detected)}))
    .sort((left, right) => right.score - left.score)
  const [best, second] = ranked

  if (best && best.score >= sureConfidence && best.score > (second?.score ?? 0)) return best.name
  if (!best && /[A-Za-z][\xc0-\xff]|[\xc0-\xff][A-Za-z]/.test(latin)) return western

  const likely = (best ? ranked : matches.slice(0, 1)).map(({name}) => name).join(' or ')
  throw new Error(
    `is not UTF-8${likely && `, but likely ${likely}`}; pass --encoding with its name`
  )
}

/** Whether the bytes are valid in an encoding, and most of their words look like words there. */
function readsAs(bytes: Buffer, encoding: string, letters: RegExp): boolean {
  try {
    const text = new TextDecoder(encoding, {fatal: true}).decode(bytes)
    const words = text.match(/(?:(?!\p{ASCII})[\p{L}\p{Co}\p{Cc}\u2500-\u25ff])+/gu) ?? []
    const fitting = words.filter((word) => letters.test(word))
    return fitting.join('').length > words.join('').length * 0.8
  } catch {
    return false
  }
}

/** In a Latin script, most such bytes are punctuation, or a letter or two among ASCII letters. */
function looksWestern(latin: string): boolean {
  const count = (text: string): number => text.replace(/[^\x80-\xff]/g, '').length
  const rest = latin
    .replace(
      /(?<![\x80-\xff])(?:[\xc0-\xff]{1,2}(?=[a-z])|(?<=[a-z\s])[\xc0-\xff](?![\xc0-\xff]))/gi,
      'a'
    )
    .replace(/(?<![\x80-\xff])[\x80\x85\x91-\x97\x99\xa0-\xbf](?![\x80-\x9f\xa1-\xff])/g, ' ')

  return count(rest) <= count(latin) * 0.3
}
