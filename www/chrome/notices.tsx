import type { ComponentChildren } from "preact";
import { dismiss, notices } from "../state/notices";
import { strings } from "../strings";
import { Sentence } from "../views/text";

export function Notices(): ComponentChildren {
  return (
    <div class="notices" aria-live="polite">
      {notices.value.map((notice) => (
        <div
          key={notice.message}
          class={`notice ${notice.kind}`}
          role={notice.kind === "warning" ? "alert" : undefined}
        >
          <p>
            <Sentence text={notice.message} />
          </p>
          {notice.action && (
            <button type="button" onClick={notice.action.act}>
              {notice.action.name}
            </button>
          )}
          <button type="button" class="quiet" aria-label={strings.dismiss} onClick={() => dismiss(notice)}>
            ×
          </button>
        </div>
      ))}
    </div>
  );
}
