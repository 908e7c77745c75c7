export {type DocusaurusKaku, default} from './hosts/docusaurus.js'
