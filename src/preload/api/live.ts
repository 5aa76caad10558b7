export interface LiveApi {}

export const liveApi: LiveApi = {};
