// The js, ts and html examples in the docs. Each is a whole program. In a browser it finds a button in its
// page, which the test clicks. A comment such as `// → 440` gives a line that it must print.
import { existsSync, readFileSync } from 'node:fs';

const FENCE = /^```(js|ts|html)\n([\s\S]*?)^```$/gm;

export function examplesIn(file) {
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  return [...text.matchAll(FENCE)].map(({ 1: language, 2: code, index }) => {
    const line = text.slice(0, index).split('\n').length;
    return {
      title: `${file}:${line}`,
      name: `${file.replace(/\W/g, '-')}-${line}`,
      language,
      code,
      needsBrowser: language === 'html' || /['"](crease-synth|crease-synth\/element|tone)['"]/.test(code),
      printed: [...code.matchAll(/\/\/ → (.*)/g)].map(([, expected]) => expected),
    };
  });
}

/** The files that make an example a program, by name. A page sets `finished` once its module has run. */
export function filesOf({ name, language, code, needsBrowser }) {
  if (!needsBrowser) return { [`${name}.${language}`]: code };
  const head = '<!doctype html><meta charset="utf-8"><title>Example</title><button>Play</button>\n';
  if (language === 'html')
    return { [`${name}.html`]: `${head}${code}<script type="module">window.finished = true;</script>` };
  return {
    [`${name}.${language}`]: `${code}\nObject.assign(window, { finished: true });\n`,
    [`${name}.html`]: `${head}<script type="module" src="./${name}.${language}"></script>`,
  };
}
