export {type DocusaurusKaku, default} from './hosts/docusaurus.js'
export {preset} from './hosts/docusaurus-theme.js'
