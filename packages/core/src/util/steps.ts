import { channel } from 'node:diagnostics_channel';

/** Gets a text that says what slow work has begun, and undefined when it is over. */
export const stepChannel = channel('spring-dump:step');

export async function step<T>(text: string, work: () => Promise<T>): Promise<T> {
  stepChannel.publish(text);
  try {
    return await work();
  } finally {
    stepChannel.publish(undefined);
  }
}
