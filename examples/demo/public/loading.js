// An ordinary request: nothing here knows about the loading states.
document.addEventListener('click', ({ target }) => {
  if (target.closest('[data-fetch]')) fetch(location.href);
});
