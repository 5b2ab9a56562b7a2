import type { ReactiveControllerHost } from 'lit';

type Listeners = { [Type in keyof WindowEventMap]?: (event: WindowEventMap[Type]) => void };

/** Listens to something outside a component, for as long as the component is in the page. */
export function listen(host: ReactiveControllerHost, target: () => EventTarget, listeners: Listeners): void {
  let listening: AbortController | undefined;
  host.addController({
    hostConnected() {
      listening = new AbortController();
      for (const [type, listener] of Object.entries(listeners))
        target().addEventListener(type, listener as EventListener, { signal: listening.signal });
    },
    hostDisconnected: () => listening?.abort(),
  });
}

/** Tells a component its size, at first and after each change. */
export function onResize(
  host: ReactiveControllerHost & Element,
  resized: (size: DOMRectReadOnly) => void,
): void {
  const observer = new ResizeObserver(([{ contentRect }]) => resized(contentRect));
  host.addController({
    hostConnected: () => observer.observe(host),
    hostDisconnected: () => observer.disconnect(),
  });
}

/** A focus listener for a name that is typed over, rather than into. */
export function selectText({ target }: FocusEvent): void {
  (target as HTMLInputElement).select();
}
