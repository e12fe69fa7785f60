import { requestBegan } from '../../core/contracts/requests.ts';
import { afterPageLoad } from '../../patterns/page-load.ts';

/** A request as the user sees it: it lasts until what it leads to is on the screen. */
export interface Flight {
  /** Waits for the page that these headers send the browser to. Call it before htmx acts on them. */
  follow(header: (name: string) => string | null): void;
  holdFor(work: Promise<unknown>): void;
  /** htmx is done with it. */
  land(): void;
}

const underWay = new Set<Promise<void>>();

/** htmx answers `HX-Location` with a request that has another sender. */
async function followUps(): Promise<void> {
  const earlier = new Set(underWay);
  await new Promise((resolve) => setTimeout(resolve));
  await Promise.all([...underWay].filter((flight) => !earlier.has(flight)));
}

export function beginFlight(source: Element): Flight {
  const ended = requestBegan(source, 'htmx');
  const holds: Promise<unknown>[] = [];
  let end: () => void;
  const over = new Promise<void>((resolve) => {
    end = () => {
      underWay.delete(over);
      ended();
      resolve();
    };
  });
  underWay.add(over);

  return {
    follow(header) {
      if (header('HX-Location')) holds.push(followUps());
      if (header('HX-Redirect') || header('HX-Refresh') === 'true') {
        holds.push(new Promise<void>((resolve) => afterPageLoad(window, resolve)));
      }
    },
    holdFor: (work) => void holds.push(work),
    land() {
      if (holds.length) void Promise.all(holds).then(end);
      else end();
    },
  };
}
