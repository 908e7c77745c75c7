// From the id or the URL of a video to the URL of its player. Each part is matched whole, so no value
// can lead to another host.

const youtubeVideo =
  /^(?:(?:(?:https?:)?\/\/)?(?:youtu\.be\/|(?:(?:www|m|music)\.)?youtube(?:-nocookie)?\.com\/(?:(?:embed|live|shorts|v)\/(?!videoseries)|watch\/?\?(?:[^#\s]*&)?v=)))?([\w-]{11})\/?(?:[?&#]\S*)?$/i
// An unlisted video has a key after its number, as in `vimeo.com/1/ab12`, or in `?h=`.
const vimeoVideo =
  /^(?:(?:(?:https?:)?\/\/)?(?:(?:www|player)\.)?vimeo\.com\/(?:(?:(?:album|groups|showcase)\/[\w-]+\/|manage\/)?videos?\/|channels\/[\w-]+\/)?)?(\d{1,20})(?:\/([\da-f]{1,32}))?\/?(?:[?#]\S*)?$/i
// `t=90`, `start=90`, `#t=1m30s` and `#t=65.4`.
const startTime =
  /[?&#](?:t|start)=(?:(\d{1,4})h)?(?:(\d{1,5})m)?(?:(\d{1,7})(?:\.\d{1,9})?s?)?(?:[&#]|$)/

/** By the name of its tag: a function that gives the URL of the player, or nothing if the value is no video of that site. */
export const players: Readonly<Record<'vimeo' | 'youtube', (value: string) => string | undefined>> =
  {
    youtube(value) {
      const video = value.length < 500 && youtubeVideo.exec(value)?.[1]
      const query = queryOf(value, ['channel', 'end', 'list'], {start: `${secondsIn(value) || ''}`})
      // `live_stream` looks like an id, but plays only with `?channel=`.
      if (!video || (video === 'live_stream' && !query.includes('channel='))) return undefined
      return `https://www.youtube-nocookie.com/embed/${video}${query}`
    },
    vimeo(value) {
      const [, video, h] = vimeoVideo.exec(value) ?? []
      const start = secondsIn(value) ? `#t=${secondsIn(value)}s` : ''
      return (
        video &&
        `https://player.vimeo.com/video/${video}${queryOf(value, ['h', 'dnt'], {h})}${start}`
      )
    }
  }

/** The name of the tag for the site that a URL is on, if that is YouTube or Vimeo. */
export function playerSiteOf(url: string): keyof typeof players | undefined {
  const host = /^\S{0,40}?(youtu\.be|youtube(?:-nocookie)?\.com|vimeo\.com)\//i.exec(url)?.[1]
  if (!host) return undefined
  return /^v/i.test(host) ? 'vimeo' : 'youtube'
}

/** A query with the fields `own`, and those of a URL that have one of these names and a plain word as their value. */
function queryOf(
  url: string,
  names: Array<string>,
  own: Record<string, string | undefined>
): string {
  const given = Array.from(
    url.matchAll(/[?&](\w+)=([\w-]+)(?=[&#]|$)/g),
    ([, name = '', value]) => [name, value]
  )
  const fields = [
    ...Object.entries(own),
    ...given.filter(([name = '']) => names.includes(name) && !own[name])
  ]
  const query = fields.flatMap(([name, value]) => (value ? `${name}=${value}` : [])).join('&')

  return query && `?${query}`
}

function secondsIn(value: string): number {
  const [, hours = 0, minutes = 0, seconds = 0] = startTime.exec(value) ?? []
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)
}
