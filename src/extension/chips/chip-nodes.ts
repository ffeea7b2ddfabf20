import type { ChipsBody, RegisterRow } from '../../dap/custom-messages';

/** A row of the Chips view. */
export interface ChipNode {
  kind: 'chip' | 'register' | 'offer';
  /** The chip's name, then the register's and the field's. */
  path: string[];
  /** `$1F`; only a register has one. */
  value?: string;
  meaning: string;
  previous?: string;
  /** The last step changed this or something inside it. */
  changed: boolean;
  warning: boolean;
  editable: boolean;
  children: ChipNode[];
}

const PLAIN = { changed: false, warning: false, editable: false };

const NO_CRTC: ChipNode = {
  ...PLAIN,
  kind: 'chip',
  path: ['CRTC'],
  meaning: 'no board with a CRTC is fitted',
  children: [{ ...PLAIN, kind: 'offer', path: ['CRTC', 'Fit a video board…'], meaning: '', children: [] }],
};

export function chipNodes({ chips }: ChipsBody): ChipNode[] {
  const nodes = chips.map(({ name, summary, registers }): ChipNode => {
    const children = registers.map((row) => registerNode([name], row));
    return {
      kind: 'chip',
      path: [name],
      meaning: summary,
      changed: children.some((child) => child.changed),
      warning: children.some((child) => child.warning),
      editable: false,
      children,
    };
  });
  return chips.some(({ name }) => name.startsWith('CRTC')) ? nodes : [...nodes, NO_CRTC];
}

function registerNode(parent: string[], { name, fields, previous, ...row }: RegisterRow): ChipNode {
  const path = [...parent, name];
  const children = fields.map((field) => registerNode(path, field));
  const changed = previous !== undefined || children.some((child) => child.changed);
  return { ...row, kind: 'register', path, previous, changed, children };
}
