import { offer, warn } from "../state/notices";
import { pinToAddress } from "../state/sharing";
import type { Workspace } from "../state/workspace";
import { strings } from "../strings";

/** Has the site kept for use offline, and offers each new release once all of it has arrived. */
export async function keepOffline(workspace: Workspace): Promise<void> {
  const registration = await register();
  if (!registration) return;
  const offerWaiting = () => {
    // With no release before it, a worker starts by itself.
    if (!registration.waiting || !navigator.serviceWorker.controller) return;
    offer(strings.updates.ready, { name: strings.updates.apply, act: () => update(registration, workspace) });
  };
  const watchInstalling = () => registration.installing?.addEventListener("statechange", offerWaiting);
  registration.addEventListener("updatefound", watchInstalling);
  watchInstalling();
  offerWaiting();
}

/** Plain HTTP has no service workers, and a private window may refuse them. The page then needs the network. */
async function register(): Promise<ServiceWorkerRegistration | undefined> {
  try {
    return await navigator.serviceWorker.register("service-worker.js");
  } catch {
    return undefined;
  }
}

function update({ waiting }: ServiceWorkerRegistration, workspace: Workspace): void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => warn(strings.updates.otherTabs);
  navigator.serviceWorker.oncontrollerchange = async () => {
    // The address carries the text over the reload even if it is not a draft, or could not be saved.
    await pinToAddress(workspace.board);
    location.reload();
  };
  waiting?.postMessage("take over", [port2]);
}
