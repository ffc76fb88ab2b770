import { signal } from "@preact/signals";

const NEWS_MILLISECONDS = 6000;

/** A message about the page itself. News fades; a warning or an offer stays until it is dismissed. */
type Notice = { message: string; kind: "news" | "warning" | "offer"; action?: Action };

type Action = { name: string; act: () => void };

export const notices = signal<Notice[]>([]);

export function warn(message: string, action?: Action): void {
  post({ message, kind: "warning", action });
}

export function offer(message: string, action: Action): void {
  post({ message, kind: "offer", action });
}

export function announce(message: string): void {
  const notice: Notice = { message, kind: "news" };
  post(notice);
  setTimeout(() => dismiss(notice), NEWS_MILLISECONDS);
}

export function dismiss(notice: Notice): void {
  notices.value = notices.value.filter((other) => other !== notice);
}

function post(notice: Notice): void {
  notices.value = [...notices.value.filter(({ message }) => message !== notice.message), notice];
}
