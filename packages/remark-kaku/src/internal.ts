// Shared by the packages of the suite, which are released together. It is not public.
export {report, type Warning, warningHandlers} from './warnings.js'
