const FIRST_NAMES = 'Ada Bruno Chloé Dmitri Esi Farid Grace Hiro Inès Jonas Kavya Liam'.split(' ');
const LAST_NAMES = 'Almeida Becker Chen Diallo Eriksen Fuentes Gupta Haddad Ito Jovanović'.split(
  ' ',
);

/** Without case or accents, so that "chloe" finds Chloé. */
const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function sample(index) {
  const first = FIRST_NAMES[index % FIRST_NAMES.length];
  const last = LAST_NAMES[(index + Math.floor(index / FIRST_NAMES.length)) % LAST_NAMES.length];
  return {
    id: index + 1,
    name: `${first} ${last}`,
    email: plain(`${first}.${last}${index + 1}@example.com`),
    phone: `${212 + ((index * 37) % 700)}55501${String(index % 100).padStart(2, '0')}`,
    balance: String(((index * 7919 * 131) % 1_500_000) / 100),
    added: new Date(Date.UTC(2024, 0, 2 + index * 5)).toISOString().slice(0, 10),
  };
}

/** Made-up contacts, kept in memory. */
export function createStore(size = 96) {
  const contacts = new Map(Array.from({ length: size }, (_, index) => [index + 1, sample(index)]));
  let lastId = size;

  return {
    get: (id) => contacts.get(id),
    remove: (id) => contacts.delete(id),
    count: () => contacts.size,

    /** Newest first. */
    search: (query) =>
      [...contacts.values()]
        .filter(({ name, email }) => plain(`${name} ${email}`).includes(plain(query.trim())))
        .reverse(),

    /** Messages by field; empty when the values can be saved. */
    check({ name, email, phone, balance }, id) {
      const errors = {};
      const isTaken = [...contacts.values()].some(
        (other) => other.id !== id && other.email.toLowerCase() === email.toLowerCase(),
      );
      if (!name) errors.name = 'Enter a name.';
      if (!/^[^\s@]+@[^\s@]+$/.test(email)) errors.email = 'Enter an email address.';
      else if (isTaken) errors.email = 'Another contact has this email address.';
      if (phone && phone.replace(/\D/g, '').length !== 10) errors.phone = 'Enter ten digits.';
      if (balance && !/^-?\d{1,12}(\.\d{1,2})?$/.test(balance)) {
        errors.balance = 'Enter an amount such as 1250.50.';
      }
      return errors;
    },

    save(values, id = ++lastId) {
      const added = contacts.get(id)?.added ?? new Date().toISOString().slice(0, 10);
      contacts.set(id, { ...values, balance: values.balance || '0', id, added });
      return contacts.get(id);
    },
  };
}
