"""The exact checker, which counts solutions and says why there is none. It never feeds DR."""
