import { describeValue } from "../internal/describe.js";
import { checkFunction, combinedError } from "../internal/errors.js";
import type { StreamWriter } from "./stream-writer.js";

/** The body of `withStream`, for any kind of stream. */
export async function produceInto<Result>(
  open: () => StreamWriter,
  produce: (out: StreamWriter) => Result,
): Promise<Awaited<Result>> {
  checkFunction("produce", produce);
  const out = open();
  try {
    const result = await produce(out);
    await out.close();
    return result;
  } catch (error) {
    try {
      await out.abort(error);
    } catch (abortError) {
      const message = `The producer failed, and then its stream did: ${describeValue(abortError)}`;
      if (abortError !== error) throw combinedError([error, abortError], message);
    }
    throw error;
  }
}
