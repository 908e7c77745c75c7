// The keys that `extras` adds: the source, and its HTML.
export const extraKeys = [
  [
    '(link: /a text: A target: _blank rel: me class: b c)',
    '<p><a href="/a" target="_blank" rel="me" class="b c">A</a></p>'
  ],
  [
    '(image: a.png alt: A width: 6 height: 4 class: b title: T link: /c caption: _D_)',
    '<figure><a href="/c"><img src="a.png" alt="A" width="6" height="4" class="b" title="T"></a><figcaption><em>D</em></figcaption></figure>'
  ],
  ['(image: a.png alt: A link: /c)', '<p><a href="/c"><img src="a.png" alt="A"></a></p>'],
  [
    '(video: a.mp4 poster: b.png width: 6 height: 4)',
    '<p><video controls preload="metadata" src="a.mp4" type="video/mp4" poster="b.png" width="6" height="4"></video></p>'
  ],
  [
    '(video: a.mp4 poster: javascript:b)',
    '<p><video controls preload="metadata" src="a.mp4" type="video/mp4" poster=""></video></p>'
  ],
  [
    '(image: a.png alt: A link: javascript:b class: "><b>)',
    '<p><a href=""><img src="a.png" alt="A" class="&quot;><b>"></a></p>'
  ],
  [
    '(video: a.webm loop muted captions: a.en.vtt, <my a.pt-BR.vtt>,b.old.vtt fallback: /w_1,h_2/a.mp4 caption: C)',
    '<figure><video controls loop muted preload="metadata"><source src="a.webm" type="video/webm"><source src="/w_1,h_2/a.mp4" type="video/mp4"><track kind="captions" src="a.en.vtt" srclang="en"><track kind="captions" src="my%20a.pt-BR.vtt" srclang="pt-BR"><track kind="captions" src="b.old.vtt" label="b.old"></video><figcaption>C</figcaption></figure>'
  ],
  [
    '(video: a.mp4 autoplay controls poster: b.png fallback: a.ogv)',
    '<p><video controls autoplay playsinline loop muted preload="metadata" poster="b.png"><source src="a.mp4" type="video/mp4"><source src="a.ogv" type="video/ogg"></video></p>'
  ],
  [
    '(audio: a.ogg loop fallback: a.mp3, javascript:b)',
    '<p><audio controls loop preload="metadata"><source src="a.ogg" type="audio/ogg"><source src="a.mp3" type="audio/mpeg"><source src="" type="audio/mpeg"></audio></p>'
  ],
  [
    '(video: a.mp4 figcaption: Turn on captions: they help)',
    '<figure><video controls preload="metadata" src="a.mp4" type="video/mp4"></video><figcaption>Turn on captions: they help</figcaption></figure>'
  ],
  [
    '(video: a.mov fallback: a.webm)',
    '<p><video controls preload="metadata"><source src="a.mov"><source src="a.webm" type="video/webm"></video></p>'
  ],
  ['(details: A open: true summary: B)', '<details open><summary>B</summary>A</details>'],
  [
    '(audio: a.ogg fallback: a.mp3\t, <b.mp3\t>)',
    '<p><audio controls preload="metadata"><source src="a.ogg" type="audio/ogg"><source src="a.mp3" type="audio/mpeg"><source src="b.mp3" type="audio/mpeg"></audio></p>'
  ],
  ['(details: A open:\ttrue summary: B)', '<details open><summary>B</summary>A</details>'],
  [
    '(details: summary: B\nopen: true summary: C\n)',
    '<details><summary>B</summary><p>open: true summary: C</p></details>'
  ],
  [
    '(details: A open:truesummary: C summary: B)',
    '<details><summary>B</summary>A open:truesummary: C</details>'
  ],
  ['(details: summary: B open: false\nA\n)', '<details><summary>B</summary><p>A</p></details>'],
  [
    '(details: summary: B\nopen: 9 to 5\n)',
    '<details><summary>B</summary><p>open: 9 to 5</p></details>'
  ]
]
