// Sounds once for each new acute alert in the banner. A browser may stay silent until the page is first touched.
const HEARD = 'phqbot-acute-heard';
const NOTES = [880, 660, 880, 660, 880];
let audio;

export function soundIfNew() {
  const newest = Number(document.querySelector('#acute [data-newest]')?.dataset.newest ?? 0);
  if (newest <= Number(sessionStorage.getItem(HEARD))) return;
  wake();
  if (audio.state !== 'running') return;

  sessionStorage.setItem(HEARD, newest);
  const volume = new GainNode(audio, { gain: 0.3 });
  volume.connect(audio.destination);
  NOTES.forEach((frequency, place) => {
    const tone = new OscillatorNode(audio, { frequency });
    tone.connect(volume);
    tone.start(audio.currentTime + place * 0.3);
    tone.stop(audio.currentTime + place * 0.3 + 0.25);
  });
}

function wake() {
  audio ??= Object.assign(new AudioContext(), { onstatechange: soundIfNew });
  audio.resume();
}

// Safari lets a page make sound later only if it began during a touch or a key press.
if (document.body.dataset.refresh) ['click', 'keydown'].forEach(gesture => addEventListener(gesture, wake, { once: true }));
