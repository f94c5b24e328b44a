"""What explains runs: traps, disputes, and DR in the plane."""
