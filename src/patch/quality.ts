/** How many times the nonlinear stages are oversampled in each quality. */
export const OVERSAMPLING = { eco: 2, standard: 4, high: 8 } as const;

export type Quality = keyof typeof OVERSAMPLING;

export const DEFAULT_QUALITY: Quality = 'standard';
