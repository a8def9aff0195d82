// Type-checked against the installed package. Each expected error fails the check if it goes away.
import { run, type Automaton, type Word } from "statewalk";

const minimal = await run({ op: "minimize", inputs: [{ regex: "a*" }], options: { method: "moore" } });
// @ts-expect-error A response may be an error until that is ruled out.
minimal.automaton;
if (minimal.error) throw new Error(minimal.error.message);
const automaton: Automaton = minimal.automaton;

const compared = await run({ op: "included", inputs: [{ automaton }, { text: "aa*" }], trace: true });
if (!compared.error) {
  compared.witness satisfies Word | undefined;
  // @ts-expect-error Inclusion builds no automaton.
  compared.automaton;
}

// @ts-expect-error There is no such operation.
await run({ op: "minimise", inputs: [] });
// @ts-expect-error This method belongs to another operation.
await run({ op: "minimize", inputs: [], options: { method: "thompson" } });
// @ts-expect-error Only the command line reads files.
await run({ op: "show", inputs: [{ file: "a.jff" }] });
