let contendersInThisProcess = 0;
const giving = (result) => () => ({ run() {}, result });
const counting = giving(() => ++contendersInThisProcess);

export default [
  { kind: "time", name: "disagreeing", contenders: { a: giving(() => 1), b: giving(() => 2) } },
  { kind: "time", name: "isolated", contenders: { a: counting, b: counting } },
  {
    kind: "memory",
    name: "weighed",
    entries: 4e6,
    contenders: {
      doubles() {
        const kept = [];
        return { fill: () => kept.push(new Float64Array(4e6)), result: () => kept[0].length };
      },
    },
  },
];
