export interface ExportsApi {}

export const exportsApi: ExportsApi = {};
