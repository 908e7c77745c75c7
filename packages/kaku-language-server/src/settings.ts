// What the VS Code extension shares with the server, so that its preview has the same options.
export {type Folder, Folders} from './folders.js'
export {loadOptions, settingNames} from './options.js'
