// The chat page's side of Direct Line. The token lives in this tab alone, so closing it leaves nothing on a shared device.
const KEY = 'phqbot-chat';

// A frame on another site may be refused storage; the chat then works, but does not survive a reload.
function stored(use) {
  try { return use(sessionStorage); } catch { return null; }
}

export class Refused extends Error {
  constructor(status, body) {
    super(body?.error?.message);
    this.status = status;
    this.isOver = status === 403 || status === 404;
  }
}

async function call(path, token, body) {
  const response = await fetch(`/v3/directline/${path}`, {
    method: body ? 'POST' : 'GET',
    headers: { 'Content-Type': 'application/json', ...(token && { Authorization: `Bearer ${token}` }) },
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout?.(20000),
  });
  const answer = await response.json().catch(() => null);
  if (!response.ok) throw new Refused(response.status, answer);
  return answer;
}

export class Conversation {
  #watermark = '';

  constructor({ conversationId, token }) {
    this.activities = `conversations/${conversationId}/activities`;
    this.token = token;
    stored(storage => storage.setItem(KEY, JSON.stringify({ conversationId, token })));
  }

  static resume() {
    const saved = stored(storage => JSON.parse(storage.getItem(KEY)));
    return saved && new Conversation(saved);
  }

  static async begin(link) {
    return new Conversation(await call(link ? 'tokens/link' : 'tokens/generate', link, {}));
  }

  start(locale) { return call('conversations', this.token, { locale }); }

  post(activity) { return call(this.activities, this.token, activity); }

  async read() {
    const page = await call(`${this.activities}?watermark=${this.#watermark}`, this.token);
    this.#watermark = page.watermark;
    return page.activities;
  }

  static forget() { stored(storage => storage.removeItem(KEY)); }
}
