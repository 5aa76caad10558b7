export function registerLive(): void {}
