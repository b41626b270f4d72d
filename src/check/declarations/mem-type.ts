// _MEM, the one TYPE that every program starts with.

import { LONG, type Member, OFFSET, type RecordType, type Type, UOFFSET } from "../../ir/types.ts";

const memMember = (name: string, offset: number, type: Type): [string, Member] => [name, { name, offset, type }];

/** The members that a program can name. The runtime's mem-blocks.ts shows the whole layout. */
export const MEM: RecordType = {
  kind: "record",
  name: "_MEM",
  size: 56,
  members: new Map([
    memMember("OFFSET", 0, UOFFSET),
    memMember("SIZE", 8, OFFSET),
    memMember("TYPE", 32, OFFSET),
    memMember("ELEMENTSIZE", 40, OFFSET),
    memMember("IMAGE", 48, LONG),
    memMember("SOUND", 52, LONG),
  ]),
};
