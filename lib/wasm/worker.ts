/** What a worker runs: each request is a direct call in an instance of its own. */
import type { NagResult } from "../result.js";
import { type Instance, type Plan, instantiate } from "./instance.js";

/** A selector's arguments, and what it answered. */
export type Answer = [question: unknown[], verdict: boolean];

export interface Request {
  name: string;
  precision: string | undefined;
  args: unknown[];
  /** The places of the arrays to send back. */
  written: number[];
  selector?: { place: number; answers: Answer[] };
}

export interface Reply {
  outcome: NagResult | undefined;
  written: ArrayBufferView<ArrayBuffer>[];
  /** How many of the answers were used. Each question after those was given `false`. */
  answered: number;
  unanswered: unknown[][];
}

/** A number is an estimate of the progress. */
export type News = Reply | number;

function perform({ native }: Instance, { name, precision, args, written, selector }: Request) {
  const reply: Reply = {
    outcome: undefined,
    written: written.map((place) => args[place] as ArrayBufferView<ArrayBuffer>),
    answered: 0,
    unanswered: [],
  };
  if (selector)
    args[selector.place] = (...question: unknown[]) => {
      const known = reply.unanswered.length === 0 && selector.answers[reply.answered];
      if (known && JSON.stringify(known[0]) === JSON.stringify(question)) {
        reply.answered++;
        return known[1];
      }
      reply.unanswered.push(question);
      return false;
    };
  reply.outcome = native.bind(name, precision)(...args) as NagResult | undefined;
  return reply;
}

/** Gives the listener for a worker's messages, of which the first is its plan. */
export function serve(
  send: (news: News, moved: ArrayBuffer[]) => void,
): (message: Plan | Request) => void {
  let instance: Instance | undefined;
  return (message) => {
    if (!instance) {
      instance = instantiate(message as Plan, (fraction) => {
        send(fraction, []);
      });
      return;
    }
    const reply = perform(instance, message as Request);
    send(
      reply,
      reply.written.map(({ buffer }) => buffer),
    );
  };
}
