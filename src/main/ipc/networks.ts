export function registerNetworks(): void {}
