// Makes a running audio processor fail in the way that a test asks for.

/** Runs in the worklet's scope. A processor that has been sent a fault throws, or stalls, in every quantum. */
const PRELUDE = `
  const register = globalThis.registerProcessor;
  globalThis.registerProcessor = (name, Processor) => register(name, class extends Processor {
    constructor(options) {
      super(options);
      const receive = this.port.onmessage;
      this.port.onmessage = (event) => (event.data?.fault ? (this.fault = event.data.fault) : receive(event));
    }
    process(...args) {
      if (this.fault === 'throw') throw new Error('planted');
      if (this.fault === 'stall') for (const end = Date.now() + 5; Date.now() < end; );
      return super.process(...args);
    }
  });`;

/** Call before the page loads. */
export function allowFaults(page) {
  return page.addInitScript((prelude) => {
    const url = URL.createObjectURL(new Blob([prelude], { type: 'text/javascript' }));
    const { addModule } = Worklet.prototype;
    Worklet.prototype.addModule = async function (...args) {
      await addModule.call(this, url);
      return addModule.apply(this, args);
    };
    window.workletNodes = [];
    window.AudioWorkletNode = new Proxy(AudioWorkletNode, {
      construct(target, [context, name, options], newTarget) {
        const node = Reflect.construct(target, [context, name, options], newTarget);
        if (context instanceof AudioContext && name.startsWith('crease'))
          window.workletNodes.push({ name, node });
        if (name === 'crease-voice' && window.lastingFault)
          node.port.postMessage({ fault: window.lastingFault });
        return node;
      },
    });
  }, PRELUDE);
}

/** Gives the newest processor of the `voices` or of the `effects` a fault: `throw` or `stall`. */
export function plantFault(page, part, fault) {
  return page.evaluate(
    ([isVoice, message]) =>
      window.workletNodes
        .findLast(({ name }) => (name === 'crease-voice') === isVoice)
        .node.port.postMessage(message),
    [part === 'voices', { fault }],
  );
}

/** Gives every voice processor that is made from now on a fault, or with none, stops doing so. */
export function setLastingFault(page, fault = undefined) {
  return page.evaluate((lastingFault) => void Object.assign(window, { lastingFault }), fault);
}
