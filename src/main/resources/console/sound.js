/** The audible alarm. It repeats while anything is unacknowledged or the server is lost, faster for what is critical. */

/** @type {AudioContext | null} */
let audio = null;
let lastAt = -Infinity;

export const muted = () => sessionStorage.getItem('muted') === 'true';

/** A browser allows no sound until somebody has touched the page. */
export const audible = () => !muted() && audio?.state === 'running';

export function toggle() {
  sessionStorage.setItem('muted', String(audible()));
  wake();
}

export function wake() {
  audio ??= new AudioContext();
  audio.resume();
}

/** To be called at least once a second. @param {'critical' | 'other' | null} urgency */
export function sound(urgency) {
  const critical = urgency === 'critical';
  if (!urgency || !audio || !audible() || performance.now() - lastAt < (critical ? 2000 : 8000)) return;
  lastAt = performance.now();
  for (let i = 0; i < (critical ? 3 : 2); i++) {
    const tone = new OscillatorNode(audio, { frequency: critical ? 880 : 587, type: 'triangle' });
    tone.connect(new GainNode(audio, { gain: 0.3 })).connect(audio.destination);
    tone.start(audio.currentTime + 0.25 * i);
    tone.stop(audio.currentTime + 0.25 * i + 0.15);
  }
}
