export interface ClusterApi {}

export const clusterApi: ClusterApi = {};
