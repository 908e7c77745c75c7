import {testChecksOf} from '../../../test/fuzz/owners.js'

testChecksOf('micromark-extension-kaku')
