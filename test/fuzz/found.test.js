import {testChecksOf} from './owners.js'

testChecksOf()
