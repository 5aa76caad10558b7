export interface NetworksApi {}

export const networksApi: NetworksApi = {};
