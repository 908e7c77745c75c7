import {testChecksOf} from '../../../test/fuzz/owners.js'

testChecksOf('remark-kaku')
