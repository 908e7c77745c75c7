// A thread that ends the child process when the command has gone, even by SIGKILL. The child's main
// thread is too busy to notice. An orphan gets another parent; Windows ends the child by itself.
import {workerData as commandId} from 'node:worker_threads'

setInterval(() => process.ppid === commandId || process.kill(process.pid, 'SIGKILL'), 20)
