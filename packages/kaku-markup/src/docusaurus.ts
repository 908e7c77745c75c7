export {type DocusaurusKaku, default} from './docusaurus/plugin.js'
export {preset} from './docusaurus/theme.js'
