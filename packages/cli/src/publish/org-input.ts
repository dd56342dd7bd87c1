import { value } from '@molecule/gates-core/gate';

const options = { about: 'The organisation that holds the actions.', placeholder: 'NAME', default: 'molecule' };

export const orgInput = value<string, typeof options>(options, "an organisation's name", (given) =>
  /^[a-z\d][\w.-]*$/i.test(given) ? given : undefined,
);
