export const ok = (body) => ({ status: 200, body });
export const created = (body) => ({ status: 201, body });

export function refusal(status, message, { headers = {}, ...details } = {}) {
  const body = { message, documentation_url: 'https://github.invalid/docs', ...details };
  return { status, headers, body };
}

export const notFound = () => refusal(404, 'Not Found');

/** GitHub puts the reason for most 422s in `errors`, not in `message`. */
export function invalid(resource, message) {
  return refusal(422, 'Validation Failed', { errors: [{ resource, code: 'custom', message }] });
}

export function bodyTooLong(resource, text) {
  if ((text ?? '').length <= 65_536) return undefined;
  return invalid(resource, 'Body is too long (maximum is 65536 characters)');
}

/** For a fault hook: the connection is cut in place of a reply. */
export const noReply = { status: 0 };

/** For a fault hook: a success that GitHub would never send. */
export const misshapen = (body) => ({ ...ok(body), isMisshapen: true });

export function pageOf(items, { url, query }, usualSize = 30) {
  const size = query.per_page ? Math.min(Number(query.per_page), 100) : usualSize;
  const page = Number(query.page ?? 1);
  const last = Math.ceil(items.length / size);
  const linkTo = (number, relation) => {
    const target = new URL(url);
    target.searchParams.set('page', String(number));
    return `<${target}>; rel="${relation}"`;
  };
  const links = [
    ...(page > 1 ? [linkTo(page - 1, 'prev'), linkTo(1, 'first')] : []),
    ...(page < last ? [linkTo(page + 1, 'next'), linkTo(last, 'last')] : []),
  ];
  const headers = links.length > 0 ? { link: links.join(', ') } : {};
  return { ...ok(items.slice((page - 1) * size, page * size)), headers };
}
