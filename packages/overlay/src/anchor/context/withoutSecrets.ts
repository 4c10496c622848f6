// The rule lives in core, since the server and `pageKey` must apply the same one.
export { withoutSecrets } from '@margo/core/shared';
