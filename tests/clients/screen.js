// Answers a PHQ-9 through the stock Direct Line client, pressing its buttons, and prints each reply as a line of JSON.
//   node screen.js URL socket|poll PRESSES
// PRESSES is a list such as 0,2,down,1, where "down" waits for the service to stop.
global.XMLHttpRequest = require('xhr2');
global.WebSocket = require('ws');
const { DirectLine } = require('botframework-directlinejs');

// The client waits 3 to 20 seconds before it tries again. Its timers run fast here, and nothing else is changed.
const { setInterval } = global;
global.setInterval = (work, milliseconds) => setInterval(work, milliseconds <= 20000 ? milliseconds / 20 : milliseconds);

async function main(url, transport, script) {
  const domain = `${url}/v3/directline`;
  const { token } = await (await fetch(`${domain}/tokens/generate`, { method: 'POST' })).json();
  const line = new DirectLine({ domain, token, ...(transport === 'poll' && { webSocket: false, pollingInterval: 200 }) });
  const presses = script.split(',');
  line.activity$.filter(activity => activity.from.role === 'bot').subscribe(async activity => {
    console.log(JSON.stringify(activity.text));
    if (presses.length === 0) process.exit(0);
    if (presses[0] === 'down') {
      presses.shift();
      while (await fetch(`${url}/healthz`).catch(() => null)) await new Promise(next => setTimeout(next, 50));
    }
    const { text, value } = activity.suggestedActions.actions[presses.shift()];
    press({ type: 'message', from: { id: 'someone' }, text, value, channelData: { clientActivityID: `press-${presses.length}` } });
  });

  // The client leaves it to the person to send a failed message again.
  function press(activity) {
    line.postActivity(activity).subscribe(id => id === 'retry' && setTimeout(press, 100, activity));
  }
}

main(...process.argv.slice(2));
