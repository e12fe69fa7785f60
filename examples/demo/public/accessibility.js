const byId = (id) => document.getElementById(id);

byId('open-terms').addEventListener('click', () => byId('terms').showModal());

byId('audit').addEventListener('click', () => {
  const issues = window.AccessX.validate(document.body).map(({ issue }) => issue);
  byId('findings').textContent = issues.join('. ') || 'None of the common faults were found.';
});
