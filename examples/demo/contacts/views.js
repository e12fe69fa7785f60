import { markup } from '../html.js';

const phoneOf = ({ phone }) => phone && markup`<span fx-format="phone">${phone}</span>`;

const row = (contact) => markup`
  <tr id="contact-${contact.id}">
    <td>
      <a href="/contacts/${contact.id}" hx-boost="true">${contact.name}</a>
      <div class="muted">${contact.email}</div>
    </td>
    <td>${phoneOf(contact)}</td>
    <td fx-format="date" fx-date-format="medium">${contact.added}</td>
    <td class="amount" fx-format="currency">${contact.balance}</td>
    <td class="actions">
      <button id="edit-${contact.id}" ux-enhance="button" ux-variant="ghost" ux-size="sm"
        aria-label="Edit ${contact.name}"
        hx-get="/contacts/${contact.id}/edit" hx-target="#editor">Edit</button>
      <button ux-enhance="button" ux-variant="ghost" ux-size="sm"
        aria-label="Delete ${contact.name}"
        hx-delete="/contacts/${contact.id}" hx-target="closest tr" hx-swap="delete"
        hx-confirm="Delete ${contact.name}? This cannot be undone."
        gx-confirm gx-confirm-title="Delete contact" gx-confirm-label="Delete"
        gx-confirm-variant="danger">Delete</button>
    </td>
  </tr>`;

/** The whole list page. Every partial answer is a fragment of it. */
export const listPage = ({ query, rows, next, found, total }) => markup`
  <h1>Contacts</h1>
  <p>A small app on htmx and the server helpers, with no script of its own.</p>
  <section id="contacts" aria-label="Contacts" gx-error-toast>
    <div class="toolbar">
      <input id="search" type="search" name="q" value="${query}" ux-enhance="input"
        aria-label="Search contacts" placeholder="Search by name or email" autocomplete="off"
        hx-get="/" hx-trigger="input changed delay:250ms" hx-target="#rows" hx-push-url="true"
        hx-sync="#contacts:replace">
      <div class="muted" role="status">
        <!-- fragment count -->
        <span id="count">${found < total && `${found} of `}${total} contact${total !== 1 && 's'}</span>
        <!-- endfragment -->
      </div>
      <button id="new" ux-enhance="button" ux-variant="primary"
        hx-get="/contacts/new" hx-target="#editor">New contact</button>
    </div>
    <div class="scroller">
      <table ux-enhance="table" tx-virtual="false">
        <thead>
          <tr>
            <th tx-sortable>Name</th>
            <th>Phone</th>
            <th tx-sortable>Added</th>
            <th tx-sortable class="amount">Balance</th>
            <th class="actions">Actions</th>
          </tr>
        </thead>
        <tbody id="rows">
          <!-- fragment rows -->
          ${rows.map(row)}
          ${!found && !rows.length && markup`<tr class="empty"><td colspan="5">No contact matches.</td></tr>`}
          <!-- endfragment -->
        </tbody>
      </table>
    </div>
    <!-- fragment more -->
    <div id="more">
      ${
        next &&
        markup`<button ux-enhance="button" ux-variant="outline" hx-get="${next}"
          hx-trigger="click, intersect once" hx-target="#rows" hx-swap="beforeend"
          hx-sync="#contacts:drop">Load more</button>`
      }
    </div>
    <!-- endfragment -->
    <div id="editor"></div>
  </section>`;

export const detailPage = (contact) => markup`
  <h1>${contact.name}</h1>
  <p><a href="/" hx-boost="true">All contacts</a></p>
  <dl class="grid">
    <div class="tile wide"><dt>Email</dt><dd>${contact.email}</dd></div>
    <div class="tile"><dt>Phone</dt><dd>${phoneOf(contact) || 'None'}</dd></div>
    <div class="tile"><dt>Balance</dt><dd fx-format="currency">${contact.balance}</dd></div>
    <div class="tile"><dt>Added</dt><dd fx-format="date" fx-date-format="long">${contact.added}</dd></div>
  </dl>`;

const field = (contact, name, label, attributes) => markup`
  <div class="field">
    <label for="${name}">${label}</label>
    <input id="${name}" name="${name}" value="${contact?.[name]}" ux-enhance="input" ${attributes}>
  </div>`;

/** The modal that edits a contact, or without one creates it. */
export function editor(contact) {
  const request = contact
    ? markup`hx-put="/contacts/${contact.id}" hx-target="#contact-${contact.id}" hx-swap="outerHTML"`
    : markup`hx-post="/contacts" hx-target="#rows" hx-swap="afterbegin"`;
  return markup`
    <div id="contact-modal" ux-enhance="modal" ux-title="${contact ? 'Edit' : 'New'} contact">
      <form class="stack" bx-form ${request} hx-sync="this:drop">
        ${field(contact, 'name', 'Name', markup`bx-validate="required"`)}
        ${field(contact, 'email', 'Email', markup`type="email" bx-validate="required email"`)}
        ${field(contact, 'phone', 'Phone', markup`type="tel" fx-format="phone"`)}
        ${field(contact, 'balance', 'Balance', markup`inputmode="decimal" fx-format="currency"`)}
        <div class="row end">
          <button type="button" ux-closes ux-enhance="button" ux-variant="ghost">Cancel</button>
          <button ux-enhance="button" ux-variant="primary">Save</button>
        </div>
      </form>
    </div>`;
}
