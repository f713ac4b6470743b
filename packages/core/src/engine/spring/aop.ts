import { since } from './lines.js';

/** `proxy-target-class` and `expose-proxy` go to a `ProxyConfig` bean, not to the auto-proxy creator. */
export const sharesProxyConfig = since('7.0');

/** The target of a scoped proxy stops being a default candidate for autowiring. */
export const hasDefaultCandidates = since('6.2');
