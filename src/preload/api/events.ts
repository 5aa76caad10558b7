export type Unsubscribe = () => void;
export type Subscribe<Payload> = (listener: (payload: Payload) => void) => Unsubscribe;
