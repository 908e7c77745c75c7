import {testChecksOf} from '../../../test/fuzz/owners.js'

testChecksOf('kaku-language')
