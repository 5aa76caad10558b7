export const TO_SHORTEN =
  'To shorten it, ask for less precision, or fewer runs or points, or choose “Run on a cluster…” under More.';
export const STOPPED_SHORT =
  'The effort limit will probably stop some points short. Raise it under Method, or ask for less precision.';
