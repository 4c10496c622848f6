import { VUE_USE_PROP } from '@margo/core/shared';

/** The parts of Vue 3's internal nodes that are read here. */
interface VNode {
  type: unknown;
  props?: Record<string, unknown> | null;
  /** The component whose template holds the node, which for a slot's content is not its parent. */
  ctx?: Instance | null;
}

interface Instance {
  vnode: VNode;
  parent: Instance | null;
}

type VueElement = Element & { __vnode?: VNode; __vueParentComponent?: Instance };

/** The stamps of where the component that drew the element is used, where that user is, and so on. */
export function vueUses({ __vnode: node, __vueParentComponent: parent }: VueElement): string[] {
  // After a hot update, Vue may leave the outdated node of a component here.
  const vnode = typeof node?.type === 'string' ? node : undefined;
  // The element's own node has one if it is a custom element, which a template cannot tell from a component.
  const nodes = [vnode];
  for (let owner = vnode?.ctx ?? parent ?? null; owner; owner = owner.vnode.ctx ?? owner.parent) {
    nodes.push(owner.vnode);
  }
  return nodes.map((one) => one?.props?.[VUE_USE_PROP]).filter((stamp) => typeof stamp === 'string');
}
