const TOASTS = {
  success: [
    'Contact archived.',
    { action: { label: 'Undo', onClick: () => window.UIX.toast('Contact restored.') } },
  ],
  danger: ['Check your connection and try again.', { title: 'Not saved' }],
  info: ['Toasts stay within reach above a modal.'],
};

document.addEventListener('click', async ({ target }) => {
  const type = target.dataset.toastDemo;
  if (type) window.UIX.toast(TOASTS[type][0], { type, ...TOASTS[type][1] });
  if (!target.matches('[data-confirm-demo]')) return;
  const agreed = await window.UIX.confirm('Its files and its history go with it.', {
    title: 'Delete this project?',
    confirmLabel: 'Delete',
    variant: 'danger',
  });
  if (agreed) window.UIX.toast('Project deleted.', { type: 'success' });
});
