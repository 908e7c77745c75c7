import {MDXProvider} from '@mdx-js/react'
import {createRoot} from 'react-dom/client'
import Page from './page.mdx'

const components = {
  Card: ({title, children}) => (
    <section>
      <h2>{title}</h2>
      {children}
    </section>
  ),
  Timer: ({value, unit}) => <time>⏲ {`${value} ${unit}`}</time>,
  aside: ({children}) => <aside style={{color: 'seagreen'}}>{children}</aside>
}

createRoot(document.querySelector('#app')).render(
  <MDXProvider components={components}>
    <Page />
  </MDXProvider>
)
