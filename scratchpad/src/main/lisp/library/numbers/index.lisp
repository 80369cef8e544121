;;; Floors, ceilings, the parts of a complex number, and resultants.
