export interface ProjectApi {}

export const projectApi: ProjectApi = {};
