import type { Feature } from './features.ts';
import { followRequests } from './server.ts';
import { urlState } from './url-state.ts';

/** Puts the choices in query strings: the page's own, and those of requests for rows. */
const query: Feature = (context) => {
  const url = urlState(context);
  const takeRows = followRequests(context, url.write);
  return () => {
    url.read();
    takeRows();
  };
};

export default query;
