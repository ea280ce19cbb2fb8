// Answers a PHQ-9 through the stock Direct Line client, pressing its buttons, and prints the last reply.   node screen.js URL
global.XMLHttpRequest = require('xhr2');
global.WebSocket = require('ws');
const { DirectLine } = require('botframework-directlinejs');

async function main(domain) {
  const { token } = await (await fetch(`${domain}/tokens/generate`, { method: 'POST' })).json();
  const line = new DirectLine({ domain, token, webSocket: false, pollingInterval: 200 });
  const presses = [0, 1, 2, 3, 0, 1, 2, 3, 0, 0, 1];
  line.activity$.filter(activity => activity.from.role === 'bot').subscribe(activity => {
    if (presses.length === 0) {
      console.log(activity.text);
      process.exit(0);
    }
    const { text, value } = activity.suggestedActions.actions[presses.shift()];
    line.postActivity({ type: 'message', from: { id: 'someone' }, text, value }).subscribe();
  });
}

main(`${process.argv[2]}/v3/directline`);
