// Runs the kernel build through Vite, which leaves dependencies as they are. tsx would first spend
// ten seconds rewriting the compiler's 13 MB of JavaScript.
import { runnerImport } from 'vite';

await runnerImport('./scripts/build-kernel.ts');
