;;; Risch's algorithm, and the integration of every rational function.
