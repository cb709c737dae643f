const REFRESH_MS = 2000;
const TIMEOUT_MS = 15000;

export class ApiError extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

async function send(path, options) {
  const token = sessionStorage.getItem('token');
  const response = await fetch(`api/${path}`, { ...options, headers: token ? { Authorization: `Bearer ${token}` } : {} });
  if (response.ok) return response;
  const answer = await response.json().catch(() => ({}));
  throw new ApiError(response.status, answer.message ?? `The service answered HTTP ${response.status}.`);
}

export const ask = async (path, options = {}) =>
  (await send(path, { ...options, signal: AbortSignal.timeout(TIMEOUT_MS) })).json();

const pause = () => new Promise((resolve) => setTimeout(resolve, REFRESH_MS));

/** Runs the work now and again after each pause, until the signal ends it. A hidden tab asks for nothing. */
export async function repeat(signal, work) {
  while (!signal.aborted) {
    if (!document.hidden) await work();
    await pause();
  }
}

/** Follows the event stream. EventSource cannot send the token, so this reads the stream itself. */
export async function listen(query, signal, onOpen, onEvents) {
  const reader = (await send(`events?${query}`, { signal })).body.pipeThrough(new TextDecoderStream()).getReader();
  try {
    await onOpen();
    let rest = '';
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      const blocks = (rest + chunk.value).split('\n\n');
      rest = blocks.pop();
      const events = blocks.map((block) => /^event: (\w+)\ndata: (.*)$/s.exec(block)).filter(Boolean);
      onEvents(events.map(([, kind, data]) => ({ kind, record: JSON.parse(data) })));
    }
  } finally {
    reader.cancel().catch(() => {});
  }
}
