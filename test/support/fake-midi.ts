// Fakes navigator.requestMIDIAccess, beneath WEBMIDI.js, with the port states and events of
// the Web MIDI spec.

/**
 * Installs the fake and its controls, `globalThis.fakeMidi`. It runs in the page, so it uses
 * nothing outside itself.
 */
export function installFakeMidi({ inputs = ['Keys'], outputs = [], access = 'granted', busy = [] } = {}) {
  const ports = [];
  const accesses = [];

  function fire(target, type, fields) {
    const event = new Event(type);
    for (const [name, value] of Object.entries(fields)) Object.defineProperty(event, name, { value });
    target[`on${type}`]?.(event);
    target.dispatchEvent(event);
  }

  function announce(port) {
    setTimeout(() => {
      for (const target of [port, ...accesses]) fire(target, 'statechange', { port });
    });
  }

  function createPort(name, type) {
    const port = Object.assign(new EventTarget(), {
      id: `${type}-${ports.length}`,
      name,
      type,
      manufacturer: 'Fake',
      connection: 'closed',
      sent: [],
      async open() {
        if (controls.busy.includes(name)) throw new DOMException('The port is in use.', 'InvalidAccessError');
        if (port.connection === 'closed') announce(Object.assign(port, { connection: 'open' }));
        return port;
      },
      async close() {
        announce(Object.assign(port, { connection: 'closed' }));
        return port;
      },
      send(data, time = 0) {
        if (port.state !== 'connected') throw new DOMException('The port is gone.', 'InvalidStateError');
        port.sent.push({ data: [...data], time, sentAt: performance.now() });
      },
    });
    ports.push(port);
    return port;
  }

  const find = (name, type, state) =>
    ports.find((port) => port.type === type && port.state === state && (!name || port.name === name));
  const listed = (type) =>
    new Map(
      ports.filter((port) => port.type === type && port.state === 'connected').map((port) => [port.id, port]),
    );

  async function requestMIDIAccess(options) {
    controls.requests.push({ sysex: options?.sysex === true });
    if (controls.access === 'refused') throw new DOMException('Permission denied.', 'NotAllowedError');
    if (controls.access === 'failed') throw new DOMException('The platform failed.', 'InvalidStateError');
    const granted = Object.defineProperties(new EventTarget(), {
      inputs: { get: () => listed('input') },
      outputs: { get: () => listed('output') },
      sysexEnabled: { value: false },
    });
    accesses.push(granted);
    return granted;
  }

  const controls = {
    requests: [],
    busy,
    setAccess(next) {
      controls.access = next;
      const value = next === 'missing' ? undefined : requestMIDIAccess;
      Object.defineProperty(navigator, 'requestMIDIAccess', { value, configurable: true });
    },
    setBusy(names) {
      controls.busy = names;
    },
    plug(name, type = 'input') {
      const port = find(name, type, 'disconnected') ?? createPort(name, type);
      port.state = 'connected';
      if (port.connection === 'pending') port.connection = 'open';
      if (accesses.length > 0) announce(port);
    },
    unplug(name, type = 'input') {
      const port = find(name, type, 'connected');
      port.state = 'disconnected';
      if (port.connection === 'open') port.connection = 'pending';
      announce(port);
    },
    send(data, name, timeStamp = performance.now()) {
      const port = find(name, 'input', 'connected');
      if (port.connection === 'open') fire(port, 'midimessage', { data: Uint8Array.from(data), timeStamp });
    },
    sendAll(messages, name) {
      for (const data of messages) controls.send(data, name);
    },
    sent: (name) => ports.find((port) => port.type === 'output' && (!name || port.name === name)).sent,
    asked: () => controls.requests,
  };

  controls.setAccess(access);
  for (const name of inputs) controls.plug(name);
  for (const name of outputs) controls.plug(name, 'output');
  globalThis.fakeMidi = controls;
  return controls;
}

/** Gives a page fake MIDI, from its next load on, and returns the same controls as promises. */
export async function fakeMidi(page, options = {}) {
  await page.addInitScript(installFakeMidi, options);
  const remote = (name) => [
    name,
    (...args) => page.evaluate(([method, given]) => globalThis.fakeMidi[method](...given), [name, args]),
  ];
  const names = ['setAccess', 'setBusy', 'plug', 'unplug', 'send', 'sendAll', 'sent', 'asked'];
  return {
    ...Object.fromEntries(names.map(remote)),
    /** Waits until the app is listening. It asks for MIDI at the first click or key. */
    ready: () => page.locator('crease-midi-status[state="ready"]').first().waitFor({ state: 'attached' }),
  };
}
