// The elements of `video` and `audio`.
import {h} from '../element/h.js'
import {percentDecode} from '../element/relative.js'
import type {Element} from '../types.js'
import {type Layout, laidOut} from './layout.js'

/** By extension, the subtype of each format. The first is the default. */
const formats = {
  video: {mp4: 'mp4', m4v: 'mp4', webm: 'webm', ogv: 'ogg', mov: 'quicktime'},
  audio: {
    mp3: 'mpeg',
    ogg: 'ogg',
    oga: 'ogg',
    opus: 'ogg',
    wav: 'wav',
    flac: 'flac',
    m4a: 'mp4',
    aac: 'aac',
    webm: 'webm',
    weba: 'webm'
  }
}

// The `pt-BR` of `a.pt-BR.vtt`, or the `en` of `en.vtt`. Three letters are mostly a word, as in `a.old.vtt`.
const languageInName =
  /(?:^|[./])((?:[a-z]{2}|ast|ceb|ckb|cmn|fil|gsw|haw|kok|yue|[a-z]{3}(?=-[A-Z]))(?:-[A-Z][a-z]{3})?(?:-(?:[A-Za-z]{2}|\d{3}))?)\.\w+$/

/** Slow to make, so made once, and only for a page with subtitles. */
let languages: Intl.DisplayNames | undefined

type Medium = keyof typeof formats

interface Keys extends Layout {
  autoplay?: true
  controls?: true
  loop?: true
  muted?: true
  captions?: Array<string>
  fallback?: Array<string>
  poster?: string
}

/** Create the `element` function of `video` or `audio`. */
export function player(medium: Medium): (src: string, keys: Keys) => Element {
  const sourceOf = (src: string): {src: string; type: string} => ({
    src,
    type: `${medium}/${formatOf(medium, src) ?? Object.values(formats[medium])[0]}`
  })

  return (src, keys) => {
    const {autoplay, controls, loop, muted, captions = [], fallback, poster} = keys
    const element = h(
      medium,
      {
        controls: controls ?? !autoplay,
        autoPlay: autoplay,
        playsInline: autoplay,
        loop: loop ?? autoplay,
        muted: muted ?? autoplay,
        preload: 'metadata',
        ...(!fallback && sourceOf(src)),
        poster
      },
      ...(fallback ? [src, ...fallback] : []).map(sourceOf).map(source),
      ...captions.map(track)
    )

    if (fallback) element.isMain = true
    return laidOut(element, element, keys)
  }
}

/** Chromium skips a source whose type is QuickTime, though it plays most such files. With no type, it tries. */
function source({src, type}: {src: string; type: string}): Element {
  return h('source', {src, type: type === 'video/quicktime' ? undefined : type})
}

/** Subtitles. A player's menu lists them by their language, or else by the name of their file. */
function track(src: string): Element {
  const path = src.replace(/[?#].*/s, '')
  const name = path.slice(path.lastIndexOf('/') + 1)
  const code = languageInName.exec(name.slice(-40))?.[1]
  // The `cc` of `talk.cc.vtt` looks like a language, and is none.
  languages ??= new Intl.DisplayNames('en', {type: 'language', fallback: 'none'})
  const srcLang = code && languages.of(code.replace(/-.*/, '')) && code
  const label = srcLang ? undefined : percentDecode(name.replace(/\.\w+$/, '')) || undefined

  return h('track', {kind: 'captions', src, srcLang, label})
}

/** The subtype for the extension of an address, if the medium has that format. */
export function formatOf(medium: Medium, address: string): string | undefined {
  return Object.entries(formats[medium]).find(([known]) => known === extension(address))?.[1]
}

/** In lower case, whatever query or fragment follows. */
export function extension(address: string): string {
  return /^[^?#]*\.(\w+)(?:[?#]|$)/.exec(address)?.[1]?.toLowerCase() ?? ''
}
