import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Observable } from '../common/observable';

/** Re-renders a component whenever any of the state that it shows changes, while it is in the page. */
export function watch(host: ReactiveControllerHost, shown: () => readonly Observable[]): void {
  let stops: (() => void)[] = [];
  const controller: ReactiveController = {
    hostConnected() {
      stops = shown().map((state) => state.subscribe(() => host.requestUpdate()));
      host.requestUpdate();
    },
    hostDisconnected() {
      for (const stop of stops) stop();
    },
  };
  host.addController(controller);
}
