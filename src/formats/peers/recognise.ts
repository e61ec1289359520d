export const looksLikeXcsp = (text: string): boolean => /^\s*<(?:\?xml|!--|!DOCTYPE|instance\b)/.test(text);

export const looksLikePydcop = (text: string): boolean =>
  /^["']?variables["']? *:/m.test(text) && /^["']?(?:objective|domains)["']? *:/m.test(text);

/** A name and four counts, then the first domain's size. */
export const looksLikeWcsp = (text: string): boolean => /^\s*\S+(?:\s+\d+){4}(?:\s+-?\d|\s*$)/.test(text);

export const looksLikePeerFile = (text: string): boolean =>
  looksLikeXcsp(text) || looksLikePydcop(text) || looksLikeWcsp(text);
