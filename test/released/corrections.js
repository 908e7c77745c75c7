/**
 * By the reason: stored documents whose page has changed.
 *
 * - `source`, `given` and `dialect` say which: `given` names its options beside the dialect, and with no `dialect` both are meant.
 * - `html` is the right page.
 * - `edited` is the source with the edits that CHANGELOG.md advises for keeping the old page.
 */
export const corrections = {
  'Callouts and galleries always have their classes.': [
    {
      source:
        '(note: Tea keeps for a year.)\n\n(tip: title: Warm the _cups_\nPour hot water in.\n)\n\n(important: Use soft water.)\n(warning: It is hot.)\n(caution: Mind the stove.)',
      given: ['enable'],
      html: '<div class="kaku-callout kaku-note" role="note"><div class="kaku-callout-title"><strong>Note</strong></div>\nTea keeps for a year.</div>\n<div class="kaku-callout kaku-tip" role="note" aria-label="Tip"><div class="kaku-callout-title"><strong>Warm the <em>cups</em></strong></div>\n<p>Pour hot water in.</p></div>\n<div class="kaku-callout kaku-important" role="note"><div class="kaku-callout-title"><strong>Important</strong></div>\nUse soft water.</div>\n<div class="kaku-callout kaku-warning" role="note"><div class="kaku-callout-title"><strong>Warning</strong></div>\nIt is hot.</div>\n<div class="kaku-callout kaku-caution" role="note"><div class="kaku-callout-title"><strong>Caution</strong></div>\nMind the stove.</div>'
    },
    {
      source:
        '(gallery: figcaption: The garden\n(image: dawn.png alt: Mist figcaption: At five)\n(image: noon.png alt: Sun)\n)',
      given: ['enable'],
      html: '<figure class="kaku-figure kaku-gallery"><div class="kaku-gallery-items"><figure><img src="dawn.png" alt="Mist" />\n<figcaption>At five</figcaption></figure>\n<p><img src="noon.png" alt="Sun" /></p></div>\n<figcaption class="kaku-caption">The garden</figcaption></figure>'
    },
    {
      source:
        '(note: Tea keeps for a year.)\n\n(tip: title: Warm the _cups_\nPour hot water in.\n)',
      given: ['enable'],
      html: '<div class="kaku-callout kaku-note" role="note"><div class="kaku-callout-title"><strong>Note</strong></div>\nTea keeps for a year.</div>\n<div class="kaku-callout kaku-tip" role="note" aria-label="Tip"><div class="kaku-callout-title"><strong>Warm the <em>cups</em></strong></div>\n<p>Pour hot water in.</p></div>'
    },
    {
      source: '(danger: The pot is hot. open: false)',
      given: ['enable', 'extras'],
      html: '<details class="kaku-callout kaku-danger"><summary class="kaku-callout-title"><strong>Danger</strong></summary>\nThe pot is hot.</details>'
    },
    {
      source: '(note: Tea keeps for a year. title: Storage)',
      given: ['enable'],
      html: '<div class="kaku-callout kaku-note" role="note" aria-label="Note"><div class="kaku-callout-title"><strong>Storage</strong></div>\nTea keeps for a year.</div>'
    },
    {
      source: '(danger: The pot is hot. title: Take care open: false)',
      given: ['enable', 'extras'],
      html: '<details class="kaku-callout kaku-danger" aria-label="Danger"><summary class="kaku-callout-title"><strong>Take care</strong></summary>\nThe pot is hot.</details>'
    },
    {
      source: '(info:\n    Green tea wants cooler water.\n)',
      given: ['enable', 'indent'],
      html: '<div class="kaku-callout kaku-info" role="note"><div class="kaku-callout-title"><strong>Info</strong></div>\n<p>Green tea wants cooler water.</p></div>'
    },
    {
      source:
        '(gallery: figcaption: The garden\n(image: hills.svg alt: At dawn)\n(image: hills.svg alt: At dusk)\n)',
      given: ['enable'],
      html: '<figure class="kaku-figure kaku-gallery"><div class="kaku-gallery-items"><p><img src="hills.svg" alt="At dawn" />\n<img src="hills.svg" alt="At dusk" /></p></div>\n<figcaption class="kaku-caption">The garden</figcaption></figure>'
    },
    {
      source: '(tip: title: Before you pour\n    Warm the cups first.\n)',
      given: ['enable', 'indent'],
      html: '<div class="kaku-callout kaku-tip" role="note" aria-label="Tip"><div class="kaku-callout-title"><strong>Before you pour</strong></div>\n<p>Warm the cups first.</p></div>'
    }
  ],
  'The ready-made tags work where they cannot be prose.': [
    {
      source: '(note: Tea keeps for a year. title: Storage)',
      html: '<div class="kaku-callout kaku-note" role="note" aria-label="Note"><div class="kaku-callout-title"><strong>Storage</strong></div>\nTea keeps for a year.</div>'
    },
    {
      source: '(danger: The pot is hot. title: Take care open: false)',
      html: '<details class="kaku-callout kaku-danger" aria-label="Danger"><summary class="kaku-callout-title"><strong>Take care</strong></summary>\nThe pot is hot.</details>'
    },
    {
      source: '(info:\n    Green tea wants cooler water.\n)',
      html: '<div class="kaku-callout kaku-info" role="note"><div class="kaku-callout-title"><strong>Info</strong></div>\n<p>Green tea wants cooler water.</p></div>'
    },
    {
      source: '(youtube: https://youtu.be/aqz-KE-bpKQ title: A short film)',
      html: '<iframe src="https://www.youtube-nocookie.com/embed/aqz-KE-bpKQ" title="A short film" loading="lazy" allowfullscreen referrerpolicy="strict-origin-when-cross-origin" style="width:100%;aspect-ratio:16/9;border:0"></iframe>'
    },
    {
      source:
        '(gallery: figcaption: The garden\n(image: hills.svg alt: At dawn)\n(image: hills.svg alt: At dusk)\n)',
      html: '<figure class="kaku-figure kaku-gallery"><div class="kaku-gallery-items"><p><img src="hills.svg" alt="At dawn" />\n<img src="hills.svg" alt="At dusk" /></p></div>\n<figcaption class="kaku-caption">The garden</figcaption></figure>'
    },
    {
      source:
        'Get (file: menu.pdf text: the menu), or ask (email: tea@example.com) or (tel: +1 555 0100).',
      html: '<p>Get <a href="menu.pdf" download>the menu</a>, or ask (email: <a href="mailto:tea@example.com">tea@example.com</a>) or (tel: +1 555 0100).</p>'
    },
    {
      source: 'Press (kbd: Ctrl+P) for a (abbr: PDF title: Portable Document Format).',
      html: '<p>Press <kbd>Ctrl+P</kbd> for a <abbr title="Portable Document Format">PDF</abbr>.</p>'
    },
    {
      source: '(tip: title: Before you pour\n    Warm the cups first.\n)',
      html: '<div class="kaku-callout kaku-tip" role="note" aria-label="Tip"><div class="kaku-callout-title"><strong>Before you pour</strong></div>\n<p>Warm the cups first.</p></div>'
    },
    {
      source:
        '(note: Tea keeps for a year.)\n\n(tip: title: Warm the _cups_\nPour hot water in.\n)',
      html: '<div class="kaku-callout kaku-note" role="note"><div class="kaku-callout-title"><strong>Note</strong></div>\nTea keeps for a year.</div>\n<div class="kaku-callout kaku-tip" role="note" aria-label="Tip"><div class="kaku-callout-title"><strong>Warm the <em>cups</em></strong></div>\n<p>Pour hot water in.</p></div>'
    },
    {
      source: '(danger: The pot is hot. open: false)',
      html: '<details class="kaku-callout kaku-danger"><summary class="kaku-callout-title"><strong>Danger</strong></summary>\nThe pot is hot.</details>'
    },
    {
      source:
        '(youtube: https://youtu.be/aqz-KE-bpKQ?t=1m5s title: Pouring tea)\n\n(vimeo: 76979871 title: Picking leaves figcaption: In May)',
      html: '<iframe src="https://www.youtube-nocookie.com/embed/aqz-KE-bpKQ?start=65" title="Pouring tea" loading="lazy" allowfullscreen referrerpolicy="strict-origin-when-cross-origin" style="width:100%;aspect-ratio:16/9;border:0"></iframe>\n<figure><iframe src="https://player.vimeo.com/video/76979871" title="Picking leaves" loading="lazy" allowfullscreen referrerpolicy="strict-origin-when-cross-origin" style="width:100%;aspect-ratio:16/9;border:0"></iframe>\n<figcaption>In May</figcaption></figure>'
    },
    {
      source:
        '(gallery: figcaption: The garden\n(image: dawn.png alt: Mist figcaption: At five)\n(image: noon.png alt: Sun)\n)',
      html: '<figure class="kaku-figure kaku-gallery"><div class="kaku-gallery-items"><figure><img src="dawn.png" alt="Mist" />\n<figcaption>At five</figcaption></figure>\n<p><img src="noon.png" alt="Sun" /></p></div>\n<figcaption class="kaku-caption">The garden</figcaption></figure>'
    },
    {
      source: 'Press (kbd: Ctrl+S) to save the (abbr: PDF title: Portable Document Format).',
      html: '<p>Press <kbd>Ctrl+S</kbd> to save the <abbr title="Portable Document Format">PDF</abbr>.</p>'
    },
    {
      source: 'Press (kbd: Tab) twice.',
      html: '<p>Press <kbd>Tab</kbd> twice.</p>'
    },
    {
      source: '(note: Keeps a year.)',
      html: '<div class="kaku-callout kaku-note" role="note"><div class="kaku-callout-title"><strong>Note</strong></div>\nKeeps a year.</div>'
    }
  ],
  'The keys that needed `extras` are a part of the language.': [
    {
      source:
        '(image: hills.svg alt: Hills width: 200) (link: https://example.com text: more target: _blank)',
      html: '<p><img src="hills.svg" alt="Hills" width="200" /> <a href="https://example.com" target="_blank">more</a></p>',
      edited:
        '(image: hills.svg alt: Hills width\\: 200) (link: https://example.com text: more target\\: _blank)'
    },
    {
      source:
        '(image: a.png alt: A width: 600 link: /big caption: A (link: /cup text: cup target: _blank))',
      html: '<figure><a href="/big"><img src="a.png" alt="A" width="600" /></a>\n<figcaption>A <a href="/cup" target="_blank">cup</a></figcaption></figure>',
      edited:
        '(image: a.png alt: A width\\: 600 link\\: /big caption\\: A (link: /cup text: cup target\\: _blank))'
    },
    {
      source:
        '(video: a.webm loop fallback: a.mp4 captions: a.en.vtt, a.pt-BR.vtt)\n\n(details: Shown at once. summary: Steps open: true)',
      html: '<p><video controls loop preload="metadata"><source src="a.webm" type="video/webm" /><source src="a.mp4" type="video/mp4" /><track kind="captions" src="a.en.vtt" srclang="en" /><track kind="captions" src="a.pt-BR.vtt" srclang="pt-BR" /></video></p>\n<details open><summary>Steps</summary>\nShown at once.</details>',
      edited:
        '(video: a.webm loop fallback\\: a.mp4 captions\\: a.en.vtt, a.pt-BR.vtt)\n\n(details: Shown at once. summary: Steps open\\: true)'
    },
    {
      source: '(image: a.png alt: A cup width: 300)',
      html: '<p><img src="a.png" alt="A cup" width="300" /></p>',
      edited: '(image: a.png alt: A cup width\\: 300)'
    },
    {
      source: '(link: /a text: Docs target: _blank)',
      html: '<p><a href="/a" target="_blank">Docs</a></p>',
      edited: '(link: /a text: Docs target\\: _blank)'
    }
  ],
  'Indentation in a long form makes no code.': [
    {
      source: '(details: summary: Views\n    (image: a.png alt: A)\n)',
      html: '<details><summary>Views</summary>\n<p><img src="a.png" alt="A" /></p></details>'
    },
    {
      source: '(details: summary: Code\n    let a = 1\n)',
      html: '<details><summary>Code</summary>\n<p>let a = 1</p></details>'
    }
  ],
  'An entry may have several terms and definitions.': [
    {
      source:
        '? Pu-erh\n? Puer : a dark tea\n? : the town that it comes from\n? Sencha :\n  Steam it first.\n\n  + Cool the water.',
      html: '<dl><dt>Pu-erh</dt>\n<dt>Puer</dt>\n<dd>a dark tea</dd>\n<dd>the town that it comes from</dd>\n<dt>Sencha</dt>\n<dd><p>Steam it first.</p>\n<ol>\n<li>Cool the water.</li>\n</ol></dd></dl>',
      edited:
        '\\? Pu-erh\n? Puer : a dark tea\n\\? : the town that it comes from\n\\? Sencha :\n  Steam it first.\n\n  + Cool the water.'
    },
    {
      source: '? Tea : one\n? : two',
      html: '<dl><dt>Tea</dt>\n<dd>one</dd>\n<dd>two</dd></dl>',
      edited: '? Tea : one\n\\? : two'
    }
  ],
  'GFM is on.': [
    {
      source: '| Tea | Cups |\n| --- | ---- |\n| Sencha | 2 |',
      html: '<table>\n<thead>\n<tr>\n<th>Tea</th>\n<th>Cups</th>\n</tr>\n</thead>\n<tbody>\n<tr>\n<td>Sencha</td>\n<td>2</td>\n</tr>\n</tbody>\n</table>'
    },
    {
      source: 'Hot.[^1]\n\n[^1]: Not boiling.',
      html: '<p>Hot.<sup><a href="#user-content-fn-1" id="user-content-fnref-1" data-footnote-ref="" aria-describedby="footnote-label">1</a></sup></p>\n<section data-footnotes="" class="footnotes"><h2 id="footnote-label" class="sr-only">Footnotes</h2>\n<ol>\n<li id="user-content-fn-1">\n<p>Not boiling. <a href="#user-content-fnref-1" data-footnote-backref="" aria-label="Back to reference 1" class="data-footnote-backref">↩</a></p>\n</li>\n</ol>\n</section>'
    },
    {
      source: '- [x] Boil\n- [ ] Pour',
      html: '<ul class="contains-task-list">\n<li class="task-list-item"><input type="checkbox" disabled="" checked="" /> Boil</li>\n<li class="task-list-item"><input type="checkbox" disabled="" /> Pour</li>\n</ul>'
    },
    {
      source: 'See www.a.example now.',
      html: '<p>See <a href="http://www.a.example">www.a.example</a> now.</p>'
    },
    {
      source: 'Ask Ann (email: ann@example.com).',
      html: '<p>Ask Ann (email: <a href="mailto:ann@example.com">ann@example.com</a>).</p>'
    }
  ],
  'In `render`, a table of one column needs a pipe in its first line.': [
    {source: 'a\n:-:', given: ['gfm'], html: '<p>a :-:</p>', edited: 'a|\n:-:'}
  ]
}
