import { z } from 'zod';
import { valueProblem, type Parameter } from './parameters';

/** In memory infinity is `Infinity`; in JSON it is "inf". Both parse. Write with `infinityAsText`. */
export function numberFor(parameter: Parameter): z.ZodType<number> {
  return z.unknown().transform((given, context) => {
    const value = given === 'inf' ? Infinity : typeof given === 'number' ? given : NaN;
    const message = valueProblem(parameter, value);
    if (message) context.addIssue({ code: 'custom', message });
    return value + 0;
  });
}
