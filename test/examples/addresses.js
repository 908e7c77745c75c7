// Addresses in angle brackets, with `extras`: the source, and its HTML.
export const bracketedAddresses = [
  ['(link: <https://a.example> text: A)', '<p><a href="https://a.example">A</a></p>'],
  [
    'See (link:<https://a.example>)',
    '<p>See <a href="https://a.example">https://a.example</a></p>'
  ],
  ['(link: </a>, text: A)', '<p><a href="/a">A</a></p>'],
  ['(link: mailto:<a@b.example> text: A)', '<p><a href="mailto:a@b.example">A</a></p>'],
  ['(link: <https://a.example/b>_ text: A)', '<p><a href="https://a.example/b_">A</a></p>'],
  ['(link: <a title: b.pdf> text: A)', '<p><a href="a%20title:%20b.pdf">A</a></p>'],
  ['(link: <a\\>b> text: A)', '<p><a href="a%3Eb">A</a></p>'],
  ['(link: \\<a> text: A)', '<p><a href="%3Ca%3E">A</a></p>'],
  ['(link: <a text: b > c)', '<p><a href="%3Ca">b &gt; c</a></p>'],
  ['(link: /a text: A title: <b>)', '<p><a href="/a" title="<b>">A</a></p>'],
  [
    '(image: <a b.png> alt: A link: </c d>)',
    '<p><a href="/c%20d"><img src="a%20b.png" alt="A"></a></p>'
  ],
  [
    'a (video: <b c.webm> g poster: <d.png>)',
    '<p>a <video autoplay playsinline loop muted preload="metadata" src="b%20c.webm" type="video/webm" poster="d.png"></video></p>'
  ],
  [
    '(quote:\na\nlink: </b c> author: D\n)',
    '<figure><blockquote cite="/b%20c"><p>a</p></blockquote><figcaption>— <a href="/b%20c">D</a></figcaption></figure>'
  ]
]
