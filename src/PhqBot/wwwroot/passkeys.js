// A form with data-passkey asks the server for a challenge, has the browser answer it, and then posts the answer.
const ceremonies = {
  create: options => navigator.credentials.create({ publicKey: PublicKeyCredential.parseCreationOptionsFromJSON(options) }),
  get: options => navigator.credentials.get({ publicKey: PublicKeyCredential.parseRequestOptionsFromJSON(options) }),
};

const faults = {
  NotAllowedError: 'No passkey was used. Try again when you are ready.',
  InvalidStateError: 'This device already has a passkey for your account.',
  SecurityError: 'Passkeys do not work at this address. Open PhqBot at the address that your clinic gave you.',
};

document.querySelectorAll('form[data-passkey]').forEach(form => form.addEventListener('submit', async submit => {
  submit.preventDefault();
  const fault = form.querySelector('[role=alert]');
  fault.textContent = '';
  try {
    const challenge = await fetch(`${location.pathname}?handler=PasskeyOptions`, { method: 'POST', body: new URLSearchParams(new FormData(form)) });
    form.elements.credential.value = JSON.stringify(await ceremonies[form.dataset.passkey](await challenge.json()));
    form.submit();
  } catch (error) {
    fault.textContent = faults[error.name] ?? 'That did not work. Reload the page and try again, or use a newer browser.';
  }
}));
