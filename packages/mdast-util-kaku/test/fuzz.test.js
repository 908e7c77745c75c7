import {testChecksOf} from '../../../test/fuzz/owners.js'

testChecksOf('mdast-util-kaku')
