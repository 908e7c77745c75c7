export * from './all.js'
export {callout} from './callouts.js'
